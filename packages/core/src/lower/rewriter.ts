import {
  STRICT_RESERVED,
  closest,
  freshNames,
  isFunction,
  nextToken,
  type Path,
  type t,
} from '@fnspec/syntax'
import { insertion, placeAt, type Edit, type Text } from '@fnspec/text'
import type { Budget } from '../budget.ts'
import type { Context } from '../context.ts'
import type { Report } from '../diagnostics/report.ts'
import type { Helper, Lowered, OuterNames } from '../model/code.ts'

export interface LoweringOptions extends OuterNames {
  readonly sloppy: boolean
  /** The parameter that is asked for every free name, as if a `with` stood around the function. */
  readonly contextName: string | undefined
}

/** Generously, so that only code which is sure to be refused is given up early. */
const CHARACTERS_PER_TOKEN = 8

/** What may continue an expression on the next line. */
export const CONTINUING: RegExp = /[([`+/-]/

/** Gathers the edits of all the steps that lower one function. */
export class Rewriter implements Lowered {
  readonly helpers: Map<string, Helper> = new Map()
  readonly tentativeNames: Set<string> = new Set()
  readonly outer: OuterNames
  readonly contextName: string | undefined
  readonly report: Report
  readonly freshName: (stem: string) => string
  private readonly budget: Budget
  private readonly sloppy: boolean
  private readonly aliases = new Map<string, string>()
  private readonly prologues: Edit[] = []
  private readonly closings: { from: number; edit: Edit }[] = []
  private readonly others: Edit[] = []
  private addedCharacters = 0

  constructor(
    readonly text: Text,

    /** That of the outermost function. */
    readonly body: t.Node,
    options: LoweringOptions,
    context: Context,
  ) {
    this.sloppy = options.sloppy
    this.outer = options
    this.contextName = options.contextName
    this.report = context.report
    this.budget = context.budget
    this.freshName = freshNames(text.value, options.isProvided)
  }

  /** A fresh name that is the same each time it is asked for. */
  alias(stem: string): string {
    if (!this.aliases.has(stem)) this.aliases.set(stem, this.freshName(stem))
    return this.aliases.get(stem)!
  }

  helper(helper: Helper): string {
    this.helpers.set(this.alias(helper), helper)
    return this.alias(helper)
  }

  isSloppy(path: Path): boolean {
    return this.sloppy && !closest(path, ({ node }) => makesStrict(node))
  }

  replace(start: number, end: number, text: string): void {
    this.addedCharacters += text.length
    if (!this.isTooLarge) this.others.push({ start, end, text })
  }

  /** Under nested `with` statements, each name grows to many times its size. */
  get isTooLarge(): boolean {
    return !this.budget.hasRoomFor(0, this.addedCharacters / CHARACTERS_PER_TOKEN)
  }

  /** Inserts text that ends a construct. Where several end together, the innermost comes first. */
  close(construct: t.Node, text: string, at: number = construct.end): void {
    this.addedCharacters += text.length
    if (!this.isTooLarge) this.closings.push({ from: construct.start, edit: insertion(at, text) })
  }

  /** Ends the statement after `node`, if what follows could continue its new form but not its old one. */
  keepApart(node: t.Node, continuing: RegExp): void {
    const code = this.text.value
    if (!continuing.test(code[nextToken(code, node.end)]!)) return
    this.closings.push({ from: -1, edit: insertion(node.end, ';') })
  }

  /** A variable of the whole function, for a value that is used before any other code runs. */
  temporary(stem: string): string {
    if (!this.aliases.has(stem)) this.prepend(this.body, `var ${this.alias(stem)};`)
    return this.alias(stem)
  }

  /** Adds a statement at the top of a function's body. */
  prepend(body: t.Node, statement: string): void {
    this.prologues.push(insertion(body.start + 1, ` ${statement}`))
  }

  refuse(node: t.Node, what: string, hint: string): void {
    this.report.add('cannot-lower', placeAt(this.text, node.start), what, hint)
  }

  edits(): Edit[] {
    const closings = this.closings.toSorted((a, b) => b.from - a.from).map(({ edit }) => edit)
    return [...this.prologues, ...closings, ...this.others]
  }
}

function makesStrict(node: t.Node): boolean {
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') return true
  if (!isFunction(node) || node.body.type !== 'BlockStatement') return false
  return node.body.directives.some((directive) => directive.value.value === 'use strict')
}

/** The function whose `this` and `arguments` are meant at `path`. */
export function thisOwner(path: Path): Path<t.Function> {
  const inside = closest(path, ({ parent, key }) => {
    const owner = parent?.node
    return !!owner && isFunction(owner) && owner.type !== 'ArrowFunctionExpression' && key !== 'key'
  })
  return inside!.parent as Path<t.Function>
}

export function strictName(name: string, rewriter: Rewriter): string {
  return STRICT_RESERVED.has(name) || name === 'arguments' ? rewriter.alias(name) : name
}
