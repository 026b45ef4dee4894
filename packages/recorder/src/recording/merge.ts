import { toValue } from '@fnspec/core'
import { applyEdits, insertion, textOf } from '@fnspec/text'
import { findNodeAtLocation, parseTree } from 'jsonc-parser'
import { identify } from '../shipped/guard.ts'
import { keyOfEntry, type RecordedCall, type RecordedEntry, type Recording } from './format.ts'

const EMPTY = '{\n  "functions": []\n}\n'

/** Adds the calls that a recording lacks, each at its place in the order. The rest stays as it was written. */
export function mergeRecording(
  recording: Recording | undefined,
  calls: readonly RecordedCall[],
): { text: string; added: RecordedEntry[] } {
  const identityOf = (entry: RecordedEntry): string => `${entry['x-package']} ${keyOfEntry(entry)}`
  const known = recording?.entries.map((data) => identityOf(toValue(data) as RecordedEntry)) ?? []
  const lacking = new Map(calls.map(toEntry).map((entry) => [identityOf(entry), entry]))
  for (const identity of known) lacking.delete(identity)
  const identities = [...lacking.keys()].toSorted()

  const source = recording?.source ?? { name: '', text: EMPTY }
  const root = parseTree(source.text)!
  const list = findNodeAtLocation(root, ['functions']) ?? root
  const edits = identities.map((identity, index) => {
    const printed = `\n${JSON.stringify(lacking.get(identity), null, 2)}`.replaceAll('\n', '\n    ')
    const previous = list.children![known.findLastIndex((other) => other < identity)]
    if (previous) return insertion(previous.offset + previous.length, `,${printed}`)
    const isLast = !known.length && index === identities.length - 1
    return insertion(list.offset + 1, printed + (isLast ? '\n  ' : ','))
  })
  return {
    text: applyEdits(textOf(source), edits).value,
    added: identities.map((identity) => lacking.get(identity)!),
  }
}

function toEntry({ package: name, kind, parameters, body }: RecordedCall): RecordedEntry {
  const { key } = identify(kind, parameters, body)
  // A package's name may differ from another's only in characters that an identifier can't have.
  const mark = /^[a-z][a-z\d]*$/.test(name) ? '' : `_${identify('', '', name).key.slice(0, 4)}`
  return {
    name: `${name.replace(/[^a-z\d]+/gi, '_').replace(/^(?=\d)/, '_')}${mark}_${key}`,
    'x-package': name,
    ...(kind.includes('Async') && { async: true }),
    ...(kind.includes('Generator') && { generator: true }),
    sloppy: true,
    ...(parameters && { args: parameters }),
    body: body.includes('\n') ? body.split('\n') : body,
  }
}
