import { readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { esbuildPlugin } from '@fnspec/esbuild'
import {
  GENERATED,
  relativeSpecifier,
  requireByRoute,
  warnOfMoved,
  writeAtomically,
  type Options,
} from '@fnspec/project'
import type * as Esbuild from 'esbuild'
import { parseConfig } from './config.ts'
import { leaveToWrangler, revealRequires } from './externals.ts'
import { LINKS, leadWatcherTo, noteInputs } from './watched.ts'

/** What `main` has to name. wrangler keeps its own temporary files in that folder. */
export const OUTPUT = '.wrangler/fnspec/worker.js'

/**
 * wrangler takes no plugins, so a worker is first bundled here, with wrangler's own esbuild and settings.
 * wrangler then bundles the result. Tells whether it succeeded; if not, the reason has been printed.
 */
export async function bundleWorker(
  entry: string,
  configFile: string,
  options: Options,
): Promise<boolean> {
  const root = dirname(resolve(configFile))
  const config = await parseConfig(configFile, readFileSync(configFile, 'utf8'))
  const outfile = resolve(root, OUTPUT)
  const inputs = new Set<string>()

  const building = esbuildOfWrangler(root).build({
    entryPoints: [resolve(entry)],
    absWorkingDir: root,
    outfile,
    write: false,
    bundle: true,
    format: 'esm',
    sourcemap: true,
    logLevel: 'warning',
    conditions: process.env.WRANGLER_BUILD_CONDITIONS?.split(',') ?? [
      'workerd',
      'worker',
      'browser',
    ],
    platform: (process.env.WRANGLER_BUILD_PLATFORM as Esbuild.Platform | undefined) ?? 'browser',
    // wrangler sets this by its command. esbuild would otherwise fix it here.
    define: { 'process.env.NODE_ENV': 'process.env.NODE_ENV' },
    loader: { '.js': 'jsx', '.mjs': 'jsx', '.cjs': 'jsx' },
    keepNames: config.keep_names ?? true,
    tsconfig: config.tsconfig,
    jsxFactory: config.jsx_factory,
    jsxFragment: config.jsx_fragment,
    plugins: [
      noteInputs(esbuildPlugin(options), inputs),
      leaveToWrangler(config, root, dirname(outfile)),
    ],
  })
  const result = await building.catch((error: Partial<Esbuild.BuildFailure>) => {
    if (!error.errors) throw error
  })

  if (process.env.WRANGLER_COMMAND === 'dev') {
    warnOfUnwatched(leadWatcherTo(inputs, config, root), root)
  }
  if (!result) return false
  const code = revealRequires(result.outputFiles.find(({ path }) => path === outfile)!.text)
  if (code === undefined) return (warnOfMoved("esbuild's helper for `require`"), false)
  for (const { path, text } of result.outputFiles) {
    writeAtomically(path, path === outfile ? code : text)
  }
  writeAtomically(outfile.replace(/\.js$/, '.d.ts'), declarationsFor(resolve(entry), outfile))
  return true
}

/** `wrangler types` takes the classes of Durable Objects from `main`. */
function declarationsFor(entry: string, outfile: string): string {
  const from = JSON.stringify(
    relativeSpecifier(dirname(outfile), entry).replace(/\.([cm]?)tsx?$/, '.$1js'),
  )
  return `// ${GENERATED}.\nexport * from ${from};\n// @ts-ignore A worker need not have one.\nexport { default } from ${from};\n`
}

function warnOfUnwatched(files: readonly string[], root: string): void {
  if (!files.length) return
  const names = files.slice(0, 5).map((file) => relative(root, file))
  console.warn(
    `fnspec: wrangler won't notice an edit to ${names.join(', ')}${files.length > 5 ? ' and others' : ''}. Add their folders, or ${LINKS}, to \`build.watch_dir\`.`,
  )
}

function esbuildOfWrangler(root: string): typeof Esbuild {
  try {
    return requireByRoute(root, ['wrangler/package.json', 'esbuild'], ['esbuild'])
  } catch {
    throw new NotInstalledError()
  }
}

export class NotInstalledError extends Error {
  override readonly message: string = 'neither wrangler nor esbuild is installed in this project.'
}
