import { posix } from 'node:path'
import { compilePath, newContext, readData, type Context, type Platform } from '@fnspec/core'
import { DataGlob, isRelative, toPosix } from '@fnspec/project'
import { finishes } from './deadline.ts'
import { Driver, type Settings } from './driver.ts'

/** By their paths from the spec. */
export type Files = Readonly<Record<string, string | Uint8Array>>

/** Compiles a spec that can reach the given files and nothing else: no disk, and no builder. */
export class SealedDriver extends Driver {
  /** Messages and maps call each by the name that it was given under. */
  private readonly files = new Map<string, { name: string; contents: string | Uint8Array }>()

  constructor(settings: Settings, files: Files) {
    super(settings)
    if (Symbol.iterator in Object(files) || typeof files !== 'object') {
      throw new TypeError('fnspec: `files` has to be a plain object, from paths to their contents.')
    }
    for (const [name, contents] of Object.entries(files ?? {})) {
      if (typeof contents !== 'string' && !ArrayBuffer.isView(contents)) {
        throw new TypeError(
          `fnspec: \`${name}\` in \`files\` has to be text or bytes. Pass data through JSON.stringify.`,
        )
      }
      this.files.set(normal(name), { name, contents })
    }
  }

  override contextFor(file: string): Context {
    const context = newContext(this.settings.optionsFor(file), this.report)
    const platform: Platform = {
      filesRead: new Set(),
      readFile: (specifier, place, reading) => {
        const given = this.files.get(normal(specifier))
        if (given) return readData(given.contents, given.name, reading, context)
        return void this.report.add('unreadable-file', place, specifier, 'it is not among `files`')
      },
      glob: (pattern) => {
        const { match } = new DataGlob(pattern)
        return { match, search: () => [...this.files.keys()].filter(match).toSorted() }
      },
      // Only a file of rules has imports for another file, and that is the spec.
      rebaser: (from) => (specifier) =>
        isRelative(specifier)
          ? normal(`${from}/../${specifier}`).replace(/^(?!\.*\/)/, './')
          : specifier,
      compilePath,
      finishes,
      loadBuilder() {
        throw new Error('no builder runs where `files` is given.')
      },
    }
    return { ...context, platform }
  }
}

function normal(path: string): string {
  return posix.normalize(toPosix(path))
}
