// For a linter, a formatter and a rename, which need each spec's code as it was written.

import { parseFragment } from '@fnspec/syntax'
import { concat, join, type Edit, type Text } from '@fnspec/text'
import { canonicalForm } from './analyse/canonical.ts'
import type { Context } from './context.ts'
import { Report } from './diagnostics/report.ts'
import type { Collection, SpecFunction, Surroundings, Template } from './model/collection.ts'
import type { Data } from './model/data.ts'
import { codeOf, type Spec } from './model/spec.ts'
import { eraseTypes } from './parse/erase-types.ts'
import { parseTemplate } from './parse/template.ts'
import { wholeAsExpression } from './parse/whole-function.ts'
import { analyse } from './pipeline.ts'

export interface Written {
  /** A whole function and a script have not been turned into a body. */
  readonly spec: Spec
  /** Absent if any of its code has errors. */
  readonly template: Template | undefined
  readonly family: readonly SpecFunction[]
}

export function analyseWritten(
  data: Data,
  context: Context,
  surroundings: Surroundings,
): { collection: Collection; specs: Written[] } {
  const specs: Written[] = []
  const families = new Map<Template | undefined, SpecFunction[]>()
  const collection = analyse(data, context, surroundings, (spec, ...rest) => {
    const errorsBefore = context.report.errorCount
    const template = parseTemplate(spec, ...rest)
    const isSound = context.report.errorCount === errorsBefore
    families.set(template, [])
    specs.push({ spec, template: isSound ? template : undefined, family: families.get(template)! })
    return template
  })
  for (const fn of [...collection.functions, ...collection.spare]) {
    families.get(fn.template)!.push(fn)
  }
  return { collection, specs }
}

/** The spec's function as an expression of TypeScript. What the user didn't write has no place in it. */
export function functionAsWritten(spec: Spec, { parameters, returns, code }: Template): Text {
  const text = codeOf(spec)
  if (spec.kind === 'function') return wholeAsExpression(text)
  const own = parameters.flatMap(({ label, written }) => (label ? [] : written))
  const result = code.frame?.result?.name
  return concat(
    `${spec.async ? 'async ' : ''}function${spec.generator ? '*' : ''} (`,
    join(own, ', '),
    returns ? concat('): ', returns) : ')',
    ' {\n',
    spec.kind === 'expression' ? concat('return (', text, '\n)') : text,
    result ? `\nreturn ${result}\n}` : '\n}',
  )
}

/** The edits that make JavaScript of an expression. */
export function erasuresIn(text: Text): Edit[] {
  const { node } = parseFragment(text.value, { typescript: true, strict: false })
  return node ? eraseTypes(node, text, new Report()) : []
}

/** Whether two ways to write a function's code give it the same hash. */
export function isSameCode(a: Template, b: Template): boolean {
  const [one, other] = [a.code.original, b.code.original]
  return one === other || canonicalForm(one) === canonicalForm(other)
}
