import { resolve } from 'node:path'
import { SPECS, isInstalled, packageOf } from '@fnspec/project'
import type { CallKind, Occurrence, Origin, Origins } from '@fnspec/recorder'
import { paint, shortPath } from '../terminal.ts'
import type { Uncompiled } from '../uncompiled/find.ts'
import { KINDS, LABELS, type Remedy } from './remedies.ts'

/** An occurrence as it is listed. */
export interface Use {
  readonly group: string
  readonly text: string
  /** The package that it is in, if that is known. */
  readonly owner: string | undefined
  readonly isAllowed: boolean
  readonly isInSource: boolean
  readonly remedy: Remedy | undefined
  readonly topic: 'call' | 'possible call' | 'uncompiled' | 'possible spec'
}

/** The files that no host runs as they are. */
export const SOURCE: RegExp = /\.([cm]?ts|[jt]sx)$/

const UNCOMPILED: Record<Uncompiled['is'], string> = {
  macro: 'This macro was not compiled, and throws when it is called.',
  spec: 'This is a spec as raw data, where a function should be.',
  import: 'This imports a spec file that was not compiled.',
}
const POSSIBLE_SPEC = 'This looks like a spec as raw data, but is in none of the spec files here.'
const COPIED = 'This file is a copy, which no plugin sees and `fnspec rewrite` takes for your own.'

export async function describe(
  occurrence: Occurrence<CallKind | Uncompiled>,
  origins: Origins,
  allowed: readonly string[],
): Promise<Use> {
  const { file, line, column, original, excerpt, kind } = occurrence
  const byPath = originByPath(file)
  const copy = original || byPath ? undefined : await origins.ofCopy(file)
  const origin = original ? await origins.of(original) : (byPath ?? copy)
  const built = `${shortPath(file)}:${line}:${column}`
  const at = original ?? occurrence
  const place =
    origin && (original || copy)
      ? `${origin.shown}:${at.line}:${at.column}  ${paint('dim', `(${built})`)}`
      : built

  const specFile = typeof kind === 'string' ? undefined : kind.file && shortPath(kind.file)
  const isAllowed = [origin?.package, specFile].some((name) => name && allowed.includes(name))
  const { remedy, topic, notes } =
    typeof kind === 'string'
      ? aboutCall(kind, !!copy)
      : aboutUncompiled(kind, original?.path, specFile)
  const note = notes.filter(Boolean).join(' ')
  const group = origin ? (origin.isOwn ? 'your own code' : origin.package) : 'no source map'
  return {
    group: isAllowed ? `${group} (allowed)` : group,
    text: `  ${place}\n    ${excerpt}${note && `\n    ${paint('dim', note)}`}`,
    owner: origin?.package,
    isAllowed,
    isInSource: SOURCE.test(file),
    remedy,
    topic,
  }
}

type About = Pick<Use, 'remedy' | 'topic'> & { notes: (string | false | undefined)[] }

function aboutCall(kind: CallKind, isCopy: boolean): About {
  const { remedy, note } = KINDS[kind]
  const details = [note, isCopy && remedy === 'recording' && COPIED].filter(Boolean)
  const notes = details.length ? [remedy && LABELS[remedy], ...details] : []
  return { remedy, topic: remedy ? 'call' : 'possible call', notes }
}

function aboutUncompiled(
  { is, isCertain }: Uncompiled,
  path: string = '',
  specFile?: string,
): About {
  const isPossible = !isCertain && !SPECS.test(path)
  const notes = [isPossible ? POSSIBLE_SPEC : UNCOMPILED[is], specFile && `It is from ${specFile}.`]
  return { remedy: undefined, topic: isPossible ? 'possible spec' : 'uncompiled', notes }
}

function originByPath(file: string): Origin | undefined {
  const path = resolve(file)
  const isOwn = !isInstalled(path)
  return isOwn && !SOURCE.test(file)
    ? undefined
    : { package: packageOf(path).name, isOwn, shown: file }
}
