import type * as t from '@babel/types'
import { closest, freshNames, isFunction, type Path } from '@fnspec/syntax'
import { insertion, placeAt, type Edit, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import type { Helper, Lowered } from '../model/code.ts'

export interface LoweringOptions {
  sloppy: boolean
  isProvided(name: string): boolean
}

/** Gathers the edits of all the steps that lower one function. */
export class Rewriter implements Lowered {
  readonly helpers: Map<string, Helper> = new Map()
  readonly tentativeNames: Set<string> = new Set()
  readonly text: Text
  readonly isProvided: (name: string) => boolean
  readonly report: Report
  readonly freshName: (stem: string) => string
  private readonly sloppy: boolean
  private readonly aliases = new Map<string, string>()
  private readonly prologues: Edit[] = []
  private readonly closings: Edit[] = []
  private readonly others: Edit[] = []

  constructor(text: Text, { sloppy, isProvided }: LoweringOptions, report: Report) {
    this.text = text
    this.sloppy = sloppy
    this.isProvided = isProvided
    this.report = report
    this.freshName = freshNames(text.value, isProvided)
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
    this.others.push({ start, end, text })
  }

  /** Inserts text that ends a construct. Call it for outer constructs before inner ones. */
  close(at: number, text: string): void {
    this.closings.push(insertion(at, text))
  }

  /** Adds a statement at the top of a function's body. */
  prepend(body: t.Node, statement: string): void {
    this.prologues.push(insertion(body.start! + 1, ` ${statement}`))
  }

  refuse(node: t.Node, what: string, hint: string): void {
    this.report.add('cannot-lower', placeAt(this.text, node.start!), what, hint)
  }

  edits(): Edit[] {
    return [...this.prologues, ...this.closings.toReversed(), ...this.others]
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
