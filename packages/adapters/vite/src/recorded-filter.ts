import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MODULE_ID, type Host } from '@fnspec/integration'
import { MACRO_IMPORT, isFile, isInstalled, realPathOf } from '@fnspec/project'

/**
 * Closer than the host's own filter, which also lets through `isFunction` and every class's `constructor`.
 * With `\b` or `[^]`, Rolldown would take a much slower engine for these.
 */
const REACHES_FUNCTION = [
  /(?:^|[^A-Za-z]|Async|Generator)Function(?:[^A-Za-z]|$)/,
  /(?:^|[^A-Za-z])eval(?:[^A-Za-z]|$)/,
  /\.(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*+[^*/])*\*+\/)*constructor|constructor\s*[^\s(A-Za-z]/,
]

const id = (pattern: RegExp): object => ({ kind: 'id', pattern, params: {} })
const code = (pattern: RegExp): object => ({ kind: 'code', pattern })

/**
 * A filter in Rolldown's own form, for one build with `recorded`. It keeps most modules of the other
 * packages from being handed to JavaScript. Nothing if ids can't tell the recorded packages from those.
 */
export function filterForRecorded(host: Host): object[] | undefined {
  const names = host.browserRun ? undefined : installedPackagesIn(host.recordings, host.root)
  if (!names?.length) return undefined
  const folders = names.map((name) => name.replace(/[^\w/@-]/g, '.').replace('/', '[\\\\/]'))
  const recorded = new RegExp(`node_modules[\\\\/](?:${folders.join('|')})[\\\\/]`)
  const wanted = [
    ...[MACRO_IMPORT, ...REACHES_FUNCTION].map(code),
    { kind: 'and', args: [id(recorded), code(host.codeFilter)] },
  ]
  const expr = { kind: 'and', args: [id(MODULE_ID), { kind: 'or', args: wanted }] }
  return [{ kind: 'include', expr }]
}

interface Entry {
  'x-package': string
  /** Only an installed package has one. */
  'x-version'?: unknown
}

/** Nothing if one of them may be the project itself, or linked into it. */
function installedPackagesIn(recordings: readonly string[], root: string): string[] | undefined {
  try {
    const entries = recordings.flatMap((file): Entry[] => {
      const recording = JSON.parse(readFileSync(file, 'utf8'))
      return recording.functions ?? recording
    })
    const byName = new Map(entries.map((entry) => [entry['x-package'], entry]))
    const areInstalled = [...byName].every(([name, entry]) => {
      const manifest = join(root, 'node_modules', name, 'package.json')
      return isFile(manifest) ? isInstalled(realPathOf(manifest)) : 'x-version' in entry
    })
    return areInstalled ? [...byName.keys()] : undefined
  } catch {
    // The compiler reads more kinds of file, and reports what is wrong with this one.
    return undefined
  }
}
