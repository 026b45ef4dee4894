import { placeAt, rangesOf } from '@fnspec/text'
import type { Context, Platform } from '../context.ts'
import { catalogue, type Code } from '../diagnostics/catalogue.ts'
import type { Report } from '../diagnostics/report.ts'
import { itemsOf, stringOf, type Data, type ObjectData, type StringData } from '../model/data.ts'

const NONE: readonly never[] = []

/** The codes under the key `allow`, which from now on hold for all that the object has. */
export function applyAllow(object: ObjectData, report: Report): readonly string[] {
  if (!object.entries.has('allow')) return NONE
  const codes = itemsOf<StringData>(object.entries.get('allow')!.data).flatMap((item) => {
    const code = stringOf(item)
    if (canAllow(code)) return code
    const isError = Object.hasOwn(catalogue, code)
    const meant = isError
      ? undefined
      : report.suggest(code, Object.keys(catalogue).filter(canAllow))
    report.add('invalid-allow', placeAt(item.text, 0), code, isError, meant)
    report.correct(item.place, code, meant)
    return []
  })
  allowIn(object, codes, report)
  return codes
}

function canAllow(code: string): boolean {
  return code === 'type-error' || catalogue[code as Code]?.severity === 'warning'
}

/** Goes by the places of its parts, since aliases and constants may have brought them from anywhere. */
export function allowIn(data: Data, codes: readonly string[], report: Report): void {
  if (!codes.length) return
  const { source, offset } = data.place
  report.allow(codes, source, offset, offset)
  if (data.kind === 'string') for (const range of rangesOf(data.text)) report.allow(codes, ...range)
  else if (data.kind === 'array') for (const item of data.items) allowIn(item, codes, report)
  else if (data.kind === 'object') {
    for (const { keyPlace, data: member } of data.entries.values()) {
      report.allow(codes, keyPlace.source, keyPlace.offset, keyPlace.offset)
      allowIn(member, codes, report)
    }
  }
}

/** A context in which these codes also hold for every file that is read. */
export function allowingInFiles(codes: readonly string[], context: Context): Context {
  const { platform, report } = context
  if (!codes.length || !platform) return context
  const readFile: Platform['readFile'] = (...args) => {
    const data = platform.readFile(...args)
    if (data) report.allow(codes, data.place.source)
    return data
  }
  return { ...context, platform: { ...platform, readFile } }
}
