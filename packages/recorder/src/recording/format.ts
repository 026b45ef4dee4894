import type { Driver } from '@fnspec/compiler'
import { toValue, type ObjectData } from '@fnspec/core'
import type { Place, Source } from '@fnspec/text'
import { callOf, keyOf, type Call } from '../shipped/call.ts'
import type { Open } from './strings.ts'

/** An entry as it is stored: an ordinary spec, with notes on who asked for it. */
export interface StoredEntry {
  name: string
  'x-package': string
  /** The installed version, or several, that last made the call. */
  'x-version'?: string | string[]
  /** The `NODE_ENV` that the package made the call under. Builds give it the same. */
  'x-env'?: 'production'
  /** It was passed to `eval`: a whole function, or the expression that the body returns. */
  'x-eval'?: 'function' | 'expression'
  /** The code of a call that threw a SyntaxError. The entry's own body throws it again. */
  'x-invalid'?: { kind: string; args?: string; body: string | string[] }
  'x-open'?: Open
  async?: boolean
  generator?: boolean
  sloppy?: boolean
  args?: string | string[]
  body?: string | string[]
}

/** A place in a template. `label` names the attribute there, or says that it is text or a comment. */
export interface MarkupPlace extends Place {
  readonly label: string
  /** As the template spells it. */
  readonly code: string
}

/** A call with what is known of it, be it stored or just seen. */
export interface Sighting {
  readonly package: string
  readonly versions: readonly string[]
  readonly call: Call
  readonly isFromEval: boolean
  readonly isForProduction: boolean
  /** For a call whose code is not valid, the statement that throws its SyntaxError. */
  readonly failure?: string | undefined
  readonly open?: Open | undefined
  /** Where a template has the code. */
  readonly origin?: MarkupPlace | undefined
}

export interface Entry extends Sighting {
  readonly name: string
  readonly data: ObjectData
}

export interface Recording {
  readonly source: Source
  readonly entries: readonly Entry[]
}

export function readRecording(file: string, driver: Driver): Recording | undefined {
  const { report } = driver
  const data = driver.readSpec(file, driver.contextFor(file))
  if (!data) return undefined
  const list = data.kind === 'object' ? data.entries.get('functions')?.data : data
  if (list?.kind !== 'array') return void report.add('not-a-recording', data.place)
  const stranger = list.items.find(
    (item) => item.kind !== 'object' || item.entries.get('x-package')?.data.kind !== 'string',
  )
  if (stranger) return void report.add('not-a-recording', stranger.place)
  for (const { entries } of list.items as ObjectData[]) {
    const open = entries.get('x-open')?.data
    if (open && !isOpen(toValue(open))) return void report.add('invalid-open', open.place)
  }
  return { source: data.place.source, entries: (list.items as ObjectData[]).map(toEntry) }
}

function isOpen(value: unknown): boolean {
  return Array.isArray(value) ? value.every((one) => typeof one === 'string') : value === !!value
}

/** The call is worked out from the code, not from the name, so that an entry never answers another. */
function toEntry(data: ObjectData): Entry {
  const stored = toValue(data) as StoredEntry
  const invalid = stored['x-invalid']
  const { args, body } = invalid ?? stored
  const kind =
    invalid?.kind ??
    (stored['x-eval'] === 'expression'
      ? 'eval'
      : `${stored.async ? 'Async' : ''}${stored.generator ? 'Generator' : ''}Function`)
  return {
    name: stored.name,
    data,
    package: stored['x-package'],
    versions: [stored['x-version'] ?? []].flat(),
    call: callOf(kind, [[args ?? []].flat().join(','), [body ?? []].flat().join('\n')]),
    isFromEval: stored['x-eval'] !== undefined,
    isForProduction: stored['x-env'] === 'production',
    failure: invalid && String(stored.body),
    open: stored['x-open'] || undefined,
  }
}

/** The same text may be stored twice, with other strings open. */
export function keyOfEntry({ call, open }: Sighting): string {
  return keyOf(open ? { ...call, kind: `${call.kind} ${open}` } : call)
}

export function toStored(sighting: Sighting): StoredEntry {
  const { package: name, call, failure, open } = sighting
  const { kind, parameters, body } = call
  // A package's name may differ from another's only in characters that an identifier can't have.
  const mark = /^[a-z][a-z\d]*$/.test(name)
    ? ''
    : `_${keyOf({ kind: '', parameters: '', body: name }).slice(0, 4)}`
  const head = {
    name: `${name.replace(/[^a-z\d]+/gi, '_').replace(/^(?=\d)/, '_')}${mark}_${keyOfEntry(sighting)}`,
    'x-package': name,
    ...notesOf(sighting),
    ...(open && { 'x-open': open }),
  }
  const code = {
    ...(parameters && { args: parameters }),
    body: body.includes('\n') ? body.split('\n') : body,
  }
  if (failure) return { ...head, 'x-invalid': { kind, ...code }, sloppy: true, body: failure }
  return {
    ...head,
    ...(kind.includes('Async') && { async: true }),
    ...(kind.includes('Generator') && { generator: true }),
    sloppy: true,
    ...code,
  }
}

/** The keys that a later run may bring up to date. */
export function notesOf({
  versions,
  call,
  isFromEval,
  isForProduction,
}: Sighting): Partial<StoredEntry> {
  return {
    ...(versions.length && { 'x-version': versions.length > 1 ? [...versions] : versions[0]! }),
    ...(isForProduction && { 'x-env': 'production' as const }),
    ...(isFromEval && { 'x-eval': call.kind === 'eval' ? 'expression' : 'function' }),
  }
}
