import { isBuiltin } from 'node:module'
import { resolve } from 'node:path'
import { isFile, isInstalled, isRelative, readManifest, resolveFile } from '@fnspec/project'
import type { Project } from '../project.ts'
import type { Run } from './run.ts'

/** One of the project's own programs, as far as its text tells. */
export interface Program {
  /** The entry, and the project's files that it leads to. */
  readonly files: ReadonlyMap<string, string>
  /** The files that import each package. */
  readonly packages: ReadonlyMap<string, readonly string[]>
}

const IMPORT = /(?<!\btype\b[^;\n]*)\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g

/** Packages that are called to compile the project. */
const BUNDLES =
  /^(?:esbuild|vite|webpack|rollup|rolldown|tsup|tsdown|next|parcel|browserify|metro|@(?:rspack|rsbuild|parcel|swc|babel)\/core)$/
export const BUN_BUILD: RegExp = /\bBun\.build\(|\{[^}]*\bbuild\b[^}]*\} from ['"]bun['"]/
const STARTS_PROGRAMS = /^(?:child_process|execa|tinyexec|cross-spawn|shelljs|zx|concurrently)$/
/** What a helper script commonly takes, and which compiles nothing. */
const HELPS =
  /^(?:fnspec|fs-extra|glob|fast-glob|globby|tinyglobby|chalk|picocolors|kleur|dotenv|rimraf|archiver|semver|yaml|js-yaml|minimist|yargs|commander|chokidar)$/

/** Nothing if the entry is the output of a build. */
export function programAt(entry: string, folder: string, project: Project): Program | undefined {
  const path = resolve(folder, entry)
  const start = resolveFile(
    isFile(path) ? path : resolve(path, readManifest(path).main ?? ''),
    path,
  )
  if (project.isBuilt(start)) return undefined
  const files = new Map([[start, project.peek(start)]])
  const packages = new Map<string, string[]>()
  for (const [file, text] of files) {
    for (const [, specifier] of text.replace(/^\s*(?:\/\/|\/?\*).*/gm, '').matchAll(IMPORT)) {
      if (isRelative(specifier!)) {
        const other = resolveFile(specifier!, file)
        if (!files.has(other) && !isInstalled(other) && !project.isBuilt(other)) {
          files.set(other, project.peek(other))
        }
      } else if (!isBuiltin(specifier!) || specifier!.endsWith('child_process')) {
        const name = /^(?:node:)?((?:@[^/]*\/)?[^/]*)/.exec(specifier!)![1]!
        packages.set(name, [...new Set([...(packages.get(name) ?? []), file])])
      }
    }
  }
  return { files, packages }
}

export function isBundling({ files, packages }: Program): boolean {
  return (
    [...packages.keys()].some((name) => BUNDLES.test(name)) ||
    [...files.values()].some((text) => BUN_BUILD.test(text))
  )
}

/** It reaches none of the project's other modules, and so no spec. */
export function isSelfContained({ files, packages }: Program): boolean {
  return (
    files.size === 1 && [...packages.keys()].every((name) => name !== 'fnspec' && HELPS.test(name))
  )
}

/** Why it can't be told whether a program compiles the project with fnspec. */
export function doubtAbout({ script = '' }: Run, { files, packages }: Program): string | undefined {
  const texts = [...files.values()]
  if (texts.some((text) => /['"]fnspec\/(?!esbuild|bun|runtime)/.test(text))) return undefined
  const names = [...packages.keys()]
  const bundler = names.find(
    (name) =>
      BUNDLES.test(name) && name !== 'esbuild' && !readsUsualConfig(name, { files, packages }),
  )
  if (bundler) {
    return `calls ${bundler} from a file of its own. Add fnspec to the options that it passes`
  }
  const starter = names.find((name) => STARTS_PROGRAMS.test(name))
  if (starter) {
    return `starts other programs with ${starter}. See that those which compile or run the source have fnspec`
  }
  const unknown = names.find((name) => !HELPS.test(name) && !BUNDLES.test(name) && name !== 'bun')
  const isBuild = /build|bundle|compile|dist/i.test(script) && !isBundling({ files, packages })
  return unknown && isBuild ? `builds with ${unknown}, which fnspec doesn't know` : undefined
}

/** Vite and Next.js do so when they are called, unless they are told otherwise. */
export function readsUsualConfig(name: string, { files, packages }: Program): boolean {
  const isMoved = (file: string): boolean =>
    /\b(?:configFile|root|dir|conf)\s*[:,}]/.test(files.get(file)!)
  return /^(?:vite|next)$/.test(name) && !!packages.get(name)?.every((file) => !isMoved(file))
}
