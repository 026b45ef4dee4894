import { dirname } from 'node:path'
import type { Driver } from '@fnspec/compiler'
import {
  OWN_SUFFIX,
  emitCheckable,
  emitCheckableHost,
  type AnalysedCall,
  type Checkable,
  type CheckableHost,
  type Collection,
  type HostModule,
} from '@fnspec/core'
import { isRelative, isSpecFile, rebaser, toPosix } from '@fnspec/project'

/** A file that holds specs, with what the compiler made of it. */
export interface Subject {
  readonly file: string
  readonly driver: Driver
  /** Those with errors too. */
  readonly collections: readonly Collection[]
  /** An Astro page may have several. */
  readonly parts: readonly Part[]
}

/** One module for TypeScript. */
export interface Part {
  /** With forward slashes. */
  readonly path: string
  /** Those that are sound enough to be checked. */
  readonly collections: readonly Collection[]
  readonly host?: HostModule
  readonly calls: readonly AnalysedCall[]
  readonly module: Checkable & Partial<CheckableHost>
}

/** Nothing for a file that can hold no specs. `text` stands in for the file's. */
export function subjectOf(
  file: string,
  driver: Driver,
  text?: string,
  wantsFixes: boolean = false,
): Subject | undefined {
  const rebase = rebaseFor(file)
  if (isSpecFile(file)) {
    const collections = [driver.analyseSpec(file, text) ?? []].flat()
    const parts = collections.map((collection) =>
      lazily(
        {
          path: checkedPathOf(file),
          calls: [],
          collections: collections.filter(({ isSound }) => isSound),
        },
        () => emitCheckable(collection, { rebase }),
      ),
    )
    return { file, driver, collections, parts }
  }

  const expansions = driver.expansionsIn(file, text)
  if (!expansions) return undefined
  const parts = expansions.map(({ module: host, analysed }, index) => {
    const calls = analysed.filter(({ collection }) => collection.isSound)
    const collections = calls.map(({ collection }) => collection)
    const path = checkedPathOf(file, host, index)
    const keepsCalls =
      host.types === 'typescript' && (wantsFixes || driver.settings.optionsFor(file).strict)
    return lazily({ path, collections, host, calls }, () =>
      emitCheckableHost(host, calls, { rebase, keepsCalls }),
    )
  })
  const collections = expansions.flatMap(({ analysed }) => analysed.map((call) => call.collection))
  return { file, driver, collections, parts }
}

/**
 * Beside the file, so that imports mean the same. A TypeScript module keeps its very name: in a copy, its
 * classes and enums would be other types than those that the rest of the project knows.
 */
export function checkedPathOf(file: string, host?: HostModule, index: number = 0): string {
  const path = toPosix(file)
  if (host && /\.[cm]?tsx?$/.test(file)) return path
  const mayHaveJsx = host?.component ? /\blang=["']?[jt]sx/ : /<\/|\/>/
  const ending =
    host && mayHaveJsx.test(host.source.text) ? 'tsx' : `${/\.([cm])js$/.exec(file)?.[1] ?? ''}ts`
  return `${path}.check${index || ''}.${ending}`
}

/** A spec may import a JSON spec file by names, which TypeScript allows only if it doesn't see the `.json`. */
export function rebaseFor(file: string): (specifier: string) => string {
  const rebase = rebaser(dirname(file), dirname(file))
  return (specifier) =>
    rebase(specifier) + (isRelative(specifier) && specifier.endsWith('.fnspec.json') ? '.js' : '')
}

const OWN_NAME = new RegExp(`\\${OWN_SUFFIX}\\d*|(?<=\\.fnspec\\.\\w+)\\.(?:js|check)\\b`, 'g')

/** A text of TypeScript's, with the names and paths that the user knows. */
export function withoutOwnNames(text: string): string {
  return text.replace(OWN_NAME, '')
}

/** A recording holds a library's code, which has no types. */
export function isCheckable({ collections }: Part): boolean {
  return collections.some(({ functions }) => functions.some((fn) => !fn.template.spec.isRecorded))
}

/** A project without TypeScript needs no module. */
function lazily(part: Omit<Part, 'module'>, emit: () => Part['module']): Part {
  let module: Part['module'] | undefined
  return {
    ...part,
    get module() {
      return (module ??= emit())
    },
  }
}
