import type * as t from '@babel/types'
import type { Report } from '../diagnostics/report.ts'
import type { Helper } from '../emit/helpers.ts'
import { freshNames } from '../syntax/identifiers.ts'
import { isFunction } from '../syntax/nodes.ts'
import { closest, type Path } from '../syntax/walk.ts'
import { insertion, type Edit } from '../text/edit.ts'
import { placeAt, type Text } from '../text/text.ts'

export interface Lowered {
  /** The names under which the lowered code calls its helpers. */
  readonly helpers: ReadonlyMap<string, Helper>
  /** Names that may come from a `with` object or an implicit global, and so deserve no warning. */
  readonly tentativeNames: ReadonlySet<string>
}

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
