import type { Report } from '../diagnostics/report.ts'
import { nearest } from '../diagnostics/suggest.ts'
import type { Data, ObjectData } from '../model/data.ts'
import { CODE_KEYS, type CodeKey } from '../model/spec.ts'
import { BUILT, COLLECTION, DOCUMENT, FREE_KEY, SPEC } from './format.ts'

/** What other languages and tools call the keys, too far off for edit distance to find. */
const SYNONYMS = new Map(
  Object.entries({
    args: ['arguments', 'params', 'parameters'],
    body: ['code', 'source'],
    docstring: ['doc', 'docs', 'description'],
    expression: ['expr'],
    returns: ['returnType'],
    language: ['lang'],
    each: ['rows'],
    imports: ['import'],
    at: ['path', 'paths', 'select'],
    as: ['kind', 'type'],
    match: ['pattern', 'regex'],
    between: ['delimiters'],
    document: ['file'],
  }).flatMap(([key, synonyms]) => synonyms.map((synonym) => [synonym, key] as const)),
)

/** The key among `known` that an unknown one most likely stands for. */
export function keyMeantBy(
  key: string,
  known: readonly string[],
  report: Pick<Report, 'suggest'>,
): string | undefined {
  const synonym = SYNONYMS.get(key)
  if (synonym && known.includes(synonym)) return synonym
  return report.suggest(key.trim(), known) ?? known.find((name) => name === key.trim())
}

const KNOWN = Object.keys({
  ...SPEC.fields,
  ...COLLECTION.fields,
  ...DOCUMENT.fields,
  ...BUILT.fields,
})
const SAMPLE_SIZE = 100

/**
 * Some keys of a document in another format, or nothing if this is a spec, however faulty. It is a spec
 * if any of it has code under the right key, or if its keys are at least half ours, slips included.
 */
export function foreignKeysOf(data: Data): string[] | undefined {
  if (data.kind === 'object' && hasCode(data)) return undefined
  const objects = (data.kind === 'array' ? data.items : [data]).filter(
    (item) => item.kind === 'object',
  )
  if (objects.some(hasCode)) return undefined
  const keys = objects
    .slice(0, SAMPLE_SIZE)
    .flatMap(({ entries }) => [...entries.keys()].slice(0, SAMPLE_SIZE))
    .filter((key) => !FREE_KEY.test(key))
  const strangers = keys.filter(
    (key) => !KNOWN.includes(key) && !keyMeantBy(key, KNOWN, { suggest: nearest }),
  )
  return strangers.length * 2 > keys.length ? [...new Set(strangers)].slice(0, 3) : undefined
}

export function codeKeyOf(entries: ObjectData['entries']): CodeKey {
  return CODE_KEYS.find((key) => entries.has(key)) ?? 'body'
}

function hasCode({ entries }: ObjectData): boolean {
  const code = entries.get(codeKeyOf(entries))?.data
  const lines = code?.kind === 'array' ? code.items : code ? [code] : undefined
  return (
    entries.get('functions')?.data.kind === 'array' ||
    (entries.has('rules') &&
      ['document', 'documents'].some((key) => entries.get(key)?.data.kind === 'string')) ||
    !!lines?.every(({ kind }) => kind === 'string')
  )
}
