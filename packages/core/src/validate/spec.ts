import { isBindable } from '@fnspec/syntax'
import { countLines, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import { WEIGHTS } from '../limits.ts'
import {
  toValue,
  type ArrayData,
  type Data,
  type ObjectData,
  type StringData,
} from '../model/data.ts'
import { linesOf, type Constants, type Spec, type SpecFile } from '../model/spec.ts'
import { conform } from './conform.ts'
import { CODE_KEYS, COLLECTION, ROWS, SPEC, SPECS } from './format.ts'
import { codeKeyOf, foreignKeysOf } from './keys.ts'

const NO_CONSTANTS: Constants = new Map()
const NONE: readonly never[] = []

export function validate(data: Data, context: Context): SpecFile {
  const isCollection = data.kind === 'object' && data.entries.has('functions')
  const shape = isCollection ? COLLECTION : data.kind === 'array' ? SPECS : SPEC
  const foreignKeys = foreignKeysOf(data)
  if (foreignKeys) context.report.add('not-a-spec', data.place, foreignKeys)
  const valid = foreignKeys ? undefined : conform(data, shape, 'A spec', context.report)
  const specsOf = (list: Data | undefined): Spec[] =>
    itemsOf<ObjectData>(list)
      .filter((item) => fitsBudget(item, context))
      .map((item) => toSpec(item, context))

  if (valid?.kind !== 'object' || !fitsBudget(valid, context)) {
    return { specs: specsOf(valid), imports: NONE, constants: NO_CONSTANTS, isSingle: false }
  }
  if (!isCollection) {
    const isSingle = !valid.entries.has('each')
    return { specs: [toSpec(valid, context)], imports: NONE, constants: NO_CONSTANTS, isSingle }
  }
  return {
    specs: specsOf(valid.entries.get('functions')?.data),
    imports: textsOf(valid.entries.get('imports')?.data),
    constants: constantsOf(valid.entries.get('constants')?.data, context),
    isSingle: false,
  }
}

/** The lists of code in a spec take far more memory once they are parsed than they did as data. */
function fitsBudget({ entries, place }: ObjectData, { report }: Context): boolean {
  if (!report.budget.hasRoomFor(0)) return false
  const count = (key: string): number => itemsOf(entries.get(key)?.data).length
  const docstring = entries.get('docstring')?.data
  const docstringLines = (
    docstring?.kind === 'string' ? [docstring] : itemsOf<StringData>(docstring)
  ).reduce((sum, { text }) => sum + countLines(text.value), 0)
  const lines = CODE_KEYS.reduce((sum, key) => sum + count(key), 0)
  const pieces = count('imports') + count('decorators')
  const weight =
    lines * WEIGHTS.run +
    (count('args') + count('context')) * WEIGHTS.argument +
    (pieces + docstringLines) * WEIGHTS.piece
  const fits = report.budget.spend(weight)
  if (!fits) report.add('too-many-values', place)
  return fits
}

function toSpec({ entries, place }: ObjectData, context: Context): Spec {
  const get = (key: string): Data | undefined => entries.get(key)?.data
  const flag = (key: string): boolean => entries.has(key) && toValue(get(key)!) === true
  const codeKey = codeKeyOf(entries)
  return {
    place,
    name: linesOf(get('name')),
    args: textsOf(get('args')),
    lines: get(codeKey),
    isExpression: codeKey === 'expression',
    isWhole: codeKey === 'function',
    context: contextOf(get('context')),
    result: linesOf(get('result')),
    docstring: linesOf(get('docstring')),
    returns: linesOf(get('returns')),
    async: flag('async'),
    generator: flag('generator'),
    typescript: linesOf(get('language'))?.value === 'ts',
    sloppy: flag('sloppy'),
    inspect: flag('inspect'),
    imports: textsOf(get('imports')),
    constants: constantsOf(get('constants'), context),
    rows: rowsOf(get('each'), context),
    decorators: textsOf(get('decorators')),
    examples: itemsOf(get('examples')),
  }
}

function itemsOf<Item extends Data>(list: Data | undefined): readonly Item[] {
  return ((list as ArrayData | undefined)?.items ?? NONE) as readonly Item[]
}

function textsOf(data: Data | undefined): readonly Text[] {
  if (!data) return NONE
  return data.kind === 'string' ? [data.text] : itemsOf<StringData>(data).map((item) => item.text)
}

function contextOf(data: Data | undefined): Spec['context'] {
  if (data?.kind === 'primitive') return data.value === true || undefined
  return data && textsOf(data)
}

function constantsOf(data: Data | undefined, { report }: Context): Constants {
  if (data?.kind !== 'object') return NO_CONSTANTS
  for (const [name, { keyPlace }] of data.entries) {
    if (!isBindable(name)) {
      report.add('invalid-name', keyPlace, name, 'A constant is named like a variable.')
    }
  }
  return data.entries
}

function rowsOf(each: Data | undefined, context: Context): readonly ObjectData[] | undefined {
  if (each?.kind !== 'string') return each && itemsOf(each)
  if (!context.platform) {
    context.report.add(
      'unavailable-at-run-time',
      each.place,
      'A file of rows',
      'Load the rows, and pass them as a list.',
    )
    return NONE
  }
  const path = each.text.value
  const file = context.platform.readJson(
    /^\.{0,2}\/|^[a-z]:/i.test(path) ? path : `./${path}`,
    each.place,
    true,
  )
  return itemsOf(file && conform(file, ROWS, 'A file of rows', context.report))
}
