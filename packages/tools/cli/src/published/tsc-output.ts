import { dirname, resolve } from 'node:path'
import {
  commandsOf,
  valuesOfFlag,
  coveringTsconfig,
  dependsOn,
  findFiles,
  findUp,
  isInstalled,
  locate,
  readManifest,
  readTsconfig,
  referencesOf,
  tsconfigAt,
  type Manifest,
  type Tsconfig,
} from '@fnspec/project'
import { commonFolder } from '../folders.ts'

/** A run of `tsc` that writes a library's declarations. */
export interface TscOutput {
  readonly tsconfig: Tsconfig
  /** The folder of the sources, which the output mirrors. */
  readonly rootDir: string
  readonly outDir: string
  /** Nothing but `tsc` writes the package's JavaScript. */
  readonly isAlone: boolean
}

type CompilerOptions = NonNullable<Tsconfig['config']['compilerOptions']>

const BUNDLERS = [
  'vite',
  'rollup',
  'rolldown',
  'tsdown',
  'tsup',
  'esbuild',
  'webpack',
  '@rspack/core',
  '@babel/cli',
]

/** Where the package that holds `directory` has `tsc` write the declarations that it publishes. */
export async function tscOutputsOf(directory: string): Promise<TscOutput[]> {
  const root = findUp(directory, 'package.json')
  const manifest = readManifest(root)
  if (!root || !(manifest.types ?? manifest.typings ?? manifest.exports ?? manifest.main)) return []
  const outputs: TscOutput[] = []
  for (const { tsconfig, options } of runsOfTsc(root, manifest)) {
    const out = options.declarationDir ?? options.outDir
    const declares = options.declaration ?? options.composite
    if (!declares || options.noEmit || !out || isInstalled(`${out}/`)) continue
    outputs.push({
      tsconfig,
      rootDir: options.rootDir ?? (await defaultRootDir(tsconfig, options)),
      outDir: out,
      isAlone: !options.emitDeclarationOnly && !BUNDLERS.some((name) => dependsOn(manifest, name)),
    })
  }
  return outputs
}

/** Those in the package's scripts. Without one, `tsc` is taken to run plainly, unless a bundler does its job. */
function* runsOfTsc(
  root: string,
  manifest: Manifest,
): Iterable<{ tsconfig: Tsconfig; options: CompilerOptions }> {
  const runs = Object.values(manifest.scripts ?? {})
    .flatMap(commandsOf)
    .filter(({ program }) => program === 'tsc')
    .map(({ args }) => args)
  if (!runs.length && !['tsdown', 'tsup'].some((name) => dependsOn(manifest, name))) runs.push([])

  for (const args of runs) {
    const valueOf = (...names: string[]): string | undefined => valuesOfFlag(args, ...names)[0]
    const named = resolve(root, valueOf('-p', '--project', '-b', '--build') ?? '')
    for (const tsconfig of withReferences(named, valueOf('-b', '--build') !== undefined)) {
      const options: Record<string, unknown> = { ...tsconfig.config.compilerOptions }
      for (const key of ['outDir', 'declarationDir', 'rootDir']) {
        const given = valueOf(`--${key}`)
        if (given) options[key] = resolve(root, given)
        else if (options[key]) {
          options[key] = resolve(dirname(tsconfig.path), options[key] as string)
        }
      }
      for (const key of ['declaration', 'emitDeclarationOnly', 'noEmit']) {
        const given = valueOf(`--${key}`, ...(key === 'declaration' ? ['-d'] : []))
        if (given !== undefined) options[key] = given !== 'false'
      }
      yield { tsconfig, options }
    }
  }
}

function withReferences(path: string, follows: boolean): Tsconfig[] {
  const tsconfig = readTsconfig(tsconfigAt(path))
  return [tsconfig, ...(tsconfig && follows ? referencesOf(tsconfig) : [])].filter(
    (one) => one !== undefined,
  )
}

/** Before TypeScript 6, it is the folder that all the sources share. */
async function defaultRootDir(tsconfig: Tsconfig, { composite }: CompilerOptions): Promise<string> {
  const directory = resolve(dirname(tsconfig.path))
  const typescript = locate('typescript', directory)
  if (composite || parseInt(readManifest(typescript).version ?? '6') >= 6) return directory
  const files = await findFiles(directory, [/(?<!\.d(?:\.\w+)?)\.[cm]?tsx?$/])
  const sources = files.filter((file) => coveringTsconfig(tsconfig, file))
  return sources.length ? commonFolder(sources) : directory
}
