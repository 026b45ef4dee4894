import type { Context } from '../context.ts'
import type { Report } from '../diagnostics/report.ts'
import { itemsOf, stringOf, type Data, type ObjectData, type StringData } from '../model/data.ts'
import type { DocumentSpec, Rule } from '../model/document.ts'
import { linesOf } from '../model/spec.ts'
import type { Expectations } from '../read/reading.ts'
import { isTable, typesOf } from './columns.ts'
import { conform } from './conform.ts'
import { readNamedFile } from './files.ts'
import { RULES } from './format.ts'
import { fitsBudget, textsOf, toSpec } from './spec.ts'

const AT_RUN_TIME = ['A document', 'Compile it at build time, from a spec file.'] as const
/** The key that a rule can't have, by its `as`. */
const RIVALS: Readonly<Record<string, string>> = { function: 'args', expression: 'result' }
const NAME_IN_PATH = /\.([\p{ID_Continue}]+)|[[,]\s*(?:'([^']*)'|"([^"]*)")/gu

/** Reads the document and the rules that a spec names. */
export function toDocumentSpec(
  entries: ObjectData['entries'],
  context: Context,
): DocumentSpec | undefined {
  const name = entries.get('document')?.data as StringData | undefined
  const columns = entries.get('columns')
  const types = typesOf(columns)
  const rules = rulesOf(entries.get('rules')?.data, context)
  const expect = (): Expectations => ({ types, ...namesIn(rules, [...types.keys()]) })
  const data = name && readNamedFile(name, { role: 'document', expect }, context, AT_RUN_TIME)
  if (columns && data && !isTable(data)) context.report.add('unused-columns', columns.keyPlace)
  return data && { data, rules, typedColumns: new Set(types.keys()) }
}

function rulesOf(given: Data | undefined, context: Context): Rule[] {
  const { platform, report } = context
  // At run time, the document is refused, and that is enough.
  if (!platform) return []
  const isShared = given?.kind === 'string'
  const file = isShared ? readNamedFile(given, { role: 'data' }, context, AT_RUN_TIME) : undefined
  const list = isShared ? file && conform(file, RULES, 'A file of rules', report) : given
  const rebase = file && platform.rebaser(file.place.source.name, given!.place.source.name)

  return itemsOf<ObjectData>(list).flatMap((object) => {
    const get = (key: string): Data | undefined => object.entries.get(key)?.data
    const as = linesOf(get('as'))?.value
    if (!as || !get('at') || !isSound(object, as, report) || !fitsBudget(object, context)) return []
    const { name, ...spec } = toSpec(object, context)
    return {
      paths: textsOf(get('at')),
      match: linesOf(get('match')),
      between: get('between') && (itemsOf<StringData>(get('between')).map(stringOf) as never),
      name,
      isShared,
      spec: {
        ...spec,
        name: undefined,
        isExpression: as === 'expression',
        isWhole: as === 'function',
        isPiece: true,
        rebase,
      },
    }
  })
}

function isSound({ entries }: ObjectData, as: string, report: Report): boolean {
  const errorsBefore = report.errorCount
  const rivalKey = RIVALS[as] ?? ''
  const rival = entries.get(rivalKey)
  if (rival) report.add('conflicting-keys', rival.keyPlace, `"as": "${as}"`, rivalKey)

  const between = entries.get('between')?.data
  const delimiters = itemsOf<StringData>(between).map(stringOf)
  if (between && (delimiters.length !== 2 || delimiters.some((one) => !one.trim()))) {
    const hint = 'Give what stands before the code and what stands after it, as in `["{{", "}}"]`.'
    report.add(
      'invalid-rule',
      between.place,
      '`between` takes two delimiters, neither blank.',
      hint,
    )
  }
  return report.errorCount === errorsBefore
}

/** What the rules may call the columns of a table. */
function namesIn(rules: readonly Rule[], typed: string[]): Omit<Expectations, 'types'> {
  const inPaths = rules
    .flatMap(({ paths }) => paths)
    .flatMap(({ value }) =>
      Array.from(value.matchAll(NAME_IN_PATH), (groups) => groups.slice(1).join('')),
    )
  const mentioned = rules
    .flatMap(({ spec: { args, context } }) => [
      ...args,
      ...(context === true ? [] : (context ?? [])),
    ])
    .flatMap(({ value }) => value.match(/(?<=^\s*|[,{]\s*)[\p{ID_Continue}$]+/gu) ?? [])
  return { named: [...typed, ...inPaths], mentioned }
}
