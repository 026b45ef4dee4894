import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MODULE_ID, fileOf, type Host } from '@fnspec/integration'
import {
  MACRO_IMPORT,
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

/**
 * A filter in Rolldown's own form, for one build with `recorded`. It keeps most modules of the other
 * packages from being handed to JavaScript.
 */
export class CloserFilter {
  private readonly hook: { filter: object; handler: (...args: unknown[]) => unknown }
  private readonly broad: object
  private readonly host: Host
  /** The ids of the recorded packages, while the filter is in use and has let nothing through. */
  private awaited: RegExp | undefined

  constructor(hook: object, host: Host) {
    const { filter, handler } = (this.hook = hook as CloserFilter['hook'])
    this.broad = filter
    this.host = host
    const notePassed = (): void => (this.awaited = undefined)
    this.hook.handler = function (...args) {
      notePassed()
      return handler.apply(this, args)
    }
  }

  /** Keeps the broad one if ids can't tell the recorded packages from the others. */
  use(isAllowed: boolean): void {
    const { recordings, root, browserRun, codeFilter } = this.host
    const names = isAllowed && !browserRun ? installedPackagesIn(recordings, root) : undefined
    this.hook.filter = this.broad
    if (!names?.length) return
    const folders = names.map((name) => name.replace(/[^\w/@-]/g, '.').replace('/', '[\\\\/]'))
    this.awaited = new RegExp(`node_modules[\\\\/](?:${folders.join('|')})[\\\\/]`)
    const wanted = [
      ...[MACRO_IMPORT, ...REACHES_FUNCTION].map(code),
      { kind: 'and', args: [id(this.awaited), code(codeFilter)] },
    ]
    const expr = { kind: 'and', args: [id(MODULE_ID), { kind: 'or', args: wanted }] }
    this.hook.filter = [{ kind: 'include', expr }]
  }

  /** A Rolldown that reads the form otherwise would let nothing through, though there was something. */
  checkTaken(build: Rolldown.PluginContext): void {
    const { awaited, host } = this
    const isMissed = (one: string): boolean => {
      const text = (MODULE_ID.test(one) && fileOf(one) && build.getModuleInfo(one)?.code) || ''
      return mayHoldMacro(text) || (awaited!.test(one) && host.codeFilter.test(text))
    }
    if (awaited && [...build.getModuleIds()].some(isMissed)) {
      warnOfMoved("Rolldown's form of filters")
    }
  }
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
