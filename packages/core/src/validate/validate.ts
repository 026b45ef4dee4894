import type { Context } from '../context.ts'
import { itemsOf, type Data, type ObjectData } from '../model/data.ts'
import type { DocumentSpec } from '../model/document.ts'
import type { Constants, Spec } from '../model/spec.ts'
import type { Text } from '@fnspec/text'
import { allowingInFiles, applyAllow } from './allow.ts'
import { runBuilder } from './built.ts'
import { conform } from './conform.ts'
import { toDocumentSpec } from './document.ts'
import { COLLECTION, DOCUMENT, SPEC, SPECS, type Shape } from './format.ts'
import { codeKeyOf, foreignKeysOf } from './keys.ts'
import { NO_CONSTANTS, constantsOf, fitsBudget, textsOf, toSpec } from './spec.ts'

export interface SpecFile {
  readonly specs: readonly Spec[]
  readonly imports: readonly Text[]
  readonly constants: Constants
  /** One spec without `each`, which stands for a function rather than for an object of functions. */
  readonly isSingle: boolean
  /** In place of `specs`. */
  readonly document?: DocumentSpec | undefined
}

function fileOf(specs: readonly Spec[], isSingle: boolean): SpecFile {
  return { specs, imports: [], constants: NO_CONSTANTS, isSingle, document: undefined }
}

export function validate(given: Data, context: Context): SpecFile {
  const data = namesBuilder(given) ? runBuilder(given, context) : given
  return data ? toFile(data, context) : fileOf([], false)
}

function toFile(data: Data, context: Context): SpecFile {
  const shape = shapeOf(data)
  const foreignKeys = foreignKeysOf(data)
  if (foreignKeys) context.report.add('not-a-spec', data.place, foreignKeys)
  const valid = foreignKeys ? undefined : conform(data, shape, 'A spec', context.report)
  if (valid?.kind !== 'object' || !fitsBudget(valid, context)) {
    return fileOf(specsOf(valid, context), false)
  }
  const { entries } = valid
  if (shape === SPEC) {
    return fileOf([toSpec(valid, context)], !entries.has('each'))
  }
  const inner = allowingInFiles(applyAllow(valid, context.report), context)
  return {
    specs: specsOf(entries.get('functions')?.data, inner),
    imports: textsOf(entries.get('imports')?.data),
    constants: constantsOf(entries.get('constants')?.data, context),
    isSingle: false,
    document: shape === DOCUMENT ? toDocumentSpec(valid, inner) : undefined,
  }
}

function specsOf(list: Data | undefined, context: Context): Spec[] {
  return itemsOf<ObjectData>(list)
    .filter((item) => fitsBudget(item, context))
    .map((item) => toSpec(item, context))
}

function namesBuilder(data: Data): boolean {
  if (data.kind !== 'object') return false
  const { entries } = data
  return (
    entries.has('builder') ||
    (entries.has('input') && !entries.has('name') && shapeOf(data) === SPEC)
  )
}

function shapeOf(data: Data): Shape {
  if (data.kind !== 'object') return data.kind === 'array' ? SPECS : SPEC
  const { entries } = data
  if (entries.has('functions')) return COLLECTION
  const isDocument = ['document', 'documents', 'rules'].some((key) => entries.has(key))
  return isDocument && !entries.has(codeKeyOf(entries)) ? DOCUMENT : SPEC
}
