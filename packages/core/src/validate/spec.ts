import { isBindable } from '@fnspec/syntax'
import { countLines, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import { WEIGHTS } from '../limits.ts'
import { itemsOf, toValue, type Data, type ObjectData, type StringData } from '../model/data.ts'
import { CODE_KEYS, linesOf, type Constants, type Spec } from '../model/spec.ts'
import { allowingInFiles, applyAllow } from './allow.ts'
import { checkExamples } from './examples.ts'
import { codeKeyOf } from './keys.ts'
import { rowsOf } from './rows.ts'

export const NO_CONSTANTS: Constants = new Map()
const NONE: readonly never[] = []

/** The lists of code in a spec take far more memory once they are parsed than they did as data. */
export function fitsBudget({ entries, place }: ObjectData, { report, budget }: Context): boolean {
  if (!budget.hasRoomFor(0)) return false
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
  const fits = budget.spend(weight)
  if (!fits) report.add('too-many-values', place)
  return fits
}

export function toSpec(object: ObjectData, context: Context): Spec {
  const { entries, place } = object
  const get = (key: string): Data | undefined => entries.get(key)?.data
  const flag = (key: string): boolean => entries.has(key) && toValue(get(key)!) === true
  const codeKey = codeKeyOf(entries)
  const spec: Spec = {
    place,
    name: linesOf(get('name')),
    args: textsOf(get('args')),
    lines: get(codeKey),
    objectPlace: place,
    codeKeyPlace: (entries.get(codeKey) ?? entries.get('as'))?.keyPlace,
    kind: codeKey,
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
    rows: undefined,
    decorators: textsOf(get('decorators')),
    examples: itemsOf(get('examples')),
    allow: applyAllow(object, context.report),
    isRecorded: entries.has('x-package') && flag('sloppy'),
  }
  const errorsBefore = context.report.errorCount
  const rows = rowsOf(entries, spec, allowingInFiles(spec.allow, context))
  // After a fault in the rows, none would match.
  if (context.report.errorCount === errorsBefore) checkExamples(spec.examples, rows, context.report)
  return rows ? { ...spec, rows } : spec
}

export function textsOf(data: Data | undefined): readonly Text[] {
  if (!data) return NONE
  return data.kind === 'string' ? [data.text] : itemsOf<StringData>(data).map((item) => item.text)
}

function contextOf(data: Data | undefined): Spec['context'] {
  if (data?.kind === 'primitive') return data.value === true || undefined
  return data && textsOf(data)
}

export function constantsOf(data: Data | undefined, { report }: Context): Constants {
  if (data?.kind !== 'object') return NO_CONSTANTS
  for (const [name, { keyPlace }] of data.entries) {
    if (!isBindable(name)) {
      report.add('invalid-name', keyPlace, name, 'A constant is named like a variable.')
    }
  }
  return data.entries
}
