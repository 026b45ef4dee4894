import { readSpecFile } from '@fnspec/compiler'
import type { ObjectData, Report } from '@fnspec/core'
import type { Source } from '@fnspec/text'
import { identify } from '../shipped/guard.ts'

/** An ordinary spec, which notes the package that asked for it. */
export interface RecordedEntry {
  name: string
  'x-package': string
  async?: boolean
  generator?: boolean
  sloppy?: boolean
  args?: string | string[]
  body?: string | string[]
}

export interface Recording {
  readonly source: Source
  readonly entries: readonly ObjectData[]
}

export function readRecording(file: string, report: Report): Recording | undefined {
  const data = readSpecFile(file, report)
  if (!data) return undefined
  const list = data.kind === 'object' ? data.entries.get('functions')?.data : data
  if (list?.kind !== 'array') return void report.add('not-a-recording', data.place)
  const stranger = list.items.find(
    (item) => item.kind !== 'object' || packageOfEntry(item) === undefined,
  )
  if (stranger) return void report.add('not-a-recording', stranger.place)
  return { source: data.place.source, entries: list.items as ObjectData[] }
}

export function packageOfEntry({ entries }: ObjectData): string | undefined {
  const name = entries.get('x-package')?.data
  return name?.kind === 'string' ? name.text.value : undefined
}

/** Worked out from the code, not read from the name, so that an entry can never answer another call. */
export function keyOfEntry(entry: RecordedEntry): string {
  const { async, generator, args } = entry
  const kind = `${async ? 'Async' : ''}${generator ? 'Generator' : ''}Function`
  return identify(kind, [args ?? []].flat().join(','), bodyOf(entry)).key
}

export function bodyOf({ body }: RecordedEntry): string {
  return [body ?? []].flat().join('\n')
}

export interface RecordedCall {
  readonly package: string
  /** The name of the constructor. */
  readonly kind: string
  readonly parameters: string
  readonly body: string
}
