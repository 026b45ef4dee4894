import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MODULE_ID, fileOf, type Host } from '@fnspec/integration'
import {
  QUOTED_NAME,
  isFile,
  isInstalled,
  mayHoldMacro,
  realPathOf,
  warnOfMoved,
} from '@fnspec/project'
import type { Rolldown } from 'vite'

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

/** The ids of the recorded packages. Nothing if ids can't tell those from the others. */
export function recordedIdsOf({ recordings, root, browserRun }: Host): RegExp | undefined {
  const names = browserRun ? undefined : installedPackagesIn(recordings, root)
  const folders = names?.map((name) => name.replace(/[^\w/@-]/g, '.').replace('/', '[\\\\/]'))
  return folders?.length
    ? new RegExp(`node_modules[\\\\/](?:${folders.join('|')})[\\\\/]`)
    : undefined
}

/** In Rolldown's own form. It keeps most modules of the other packages from being handed to JavaScript. */
export function closerFilter(recorded: RegExp, { codeFilter }: Host): object[] {
  const wanted = [
    ...[QUOTED_NAME, ...REACHES_FUNCTION].map(code),
    { kind: 'and', args: [id(recorded), code(codeFilter)] },
  ]
  const expr = { kind: 'and', args: [id(MODULE_ID), { kind: 'or', args: wanted }] }
  return [{ kind: 'include', expr }]
}

/** For a build in which that filter let nothing through, as it would if Rolldown read it otherwise. */
export function checkNoneMissed(build: Rolldown.PluginContext, recorded: RegExp, host: Host): void {
  const isMissed = (one: string): boolean => {
    const text = (MODULE_ID.test(one) && fileOf(one) && build.getModuleInfo(one)?.code) || ''
    return mayHoldMacro(text) || (recorded.test(one) && host.codeFilter.test(text))
  }
  if ([...build.getModuleIds()].some(isMissed)) warnOfMoved("Rolldown's form of filters")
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
