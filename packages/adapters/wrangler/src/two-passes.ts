// `fnspec wrangler ENTRY`: a custom build whose output wrangler bundles once more.

import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, parse, resolve } from 'node:path'
import { GENERATED, relativeSpecifier, writeAtomically, type Options } from '@fnspec/project'
import { parseConfig, type WranglerConfig } from './config.ts'
import { runWrangler } from './run.ts'

/** What `main` names. wrangler keeps its own temporary files in that folder. */
export const OUTPUT = '.wrangler/fnspec/worker.js'

const FOR_NODE = ['compatibility_date', 'compatibility_flags']
/** The settings that the first pass takes. An environment may have its own, and a custom build isn't told which is meant. */
const TAKEN = [
  ...FOR_NODE,
  'alias',
  'rules',
  'tsconfig',
  'jsx_factory',
  'jsx_fragment',
  'keep_names',
]
/** The second pass knows the command, and sets these by it. */
const BY_COMMAND = ['', 'global.', 'globalThis.'].map((owner) => `${owner}process.env.NODE_ENV`)

/** The first pass is a dry run of wrangler itself. Tells whether it succeeded; if not, the reason has been printed. */
export async function buildFirstPass(
  entry: string,
  configFile: string,
  options: Options,
): Promise<boolean> {
  const root = dirname(resolve(configFile))
  const config = await parseConfig(configFile, readFileSync(configFile, 'utf8'))
  warnOfEnvironments(config)
  const outfile = resolve(root, OUTPUT)
  const built = join(dirname(outfile), `${parse(entry).name}.js`)
  const folders = [config.build?.watch_dir ?? 'src'].flat().map((path) => resolve(root, path))
  const watched = process.env.WRANGLER_COMMAND === 'dev' ? { root, folders } : undefined

  async function dryRun(settings: object): Promise<string | undefined> {
    // Beside the real one, where its paths start.
    const copy = join(root, `.fnspec-${process.pid}.json`)
    const define = Object.fromEntries(BY_COMMAND.map((name) => [name, name]))
    const usual = { name: 'first-pass', compatibility_date: '2024-01-01', define }
    writeFileSync(copy, JSON.stringify({ ...usual, ...pick(config, TAKEN), ...settings }))
    const args = ['deploy', resolve(entry), '-c', copy, '--dry-run', '--outdir', dirname(outfile)]
    const variables = {
      WRANGLER_LOG: 'warn',
      WRANGLER_SEND_METRICS: 'false',
      WRANGLER_HIDE_BANNER: 'true',
      CLOUDFLARE_ENV: undefined,
    }
    const status = await runWrangler(
      args,
      { options, watched, isFirstPass: true },
      variables,
    ).finally(() => rmSync(copy))
    return status ? undefined : readFileSync(built, 'utf8')
  }

  let code = await dryRun({})
  // Node's modules may be turned on in an environment alone.
  const withNode = [config, ...Object.values(config.env ?? {})].find(({ compatibility_flags }) =>
    String(compatibility_flags).includes('nodejs_compat'),
  )
  if (withNode && withNode !== config && (!code || code.includes('__require("node:'))) {
    code = await dryRun(pick(withNode, FOR_NODE))
  }
  if (code === undefined) return false
  // With a root, the second pass would not adjust the paths of the sources.
  const map = { ...JSON.parse(readFileSync(`${built}.map`, 'utf8')), sourceRoot: undefined }
  writeAtomically(`${built}.map`, JSON.stringify(map))
  writeAtomically(outfile, code)
  writeAtomically(outfile.replace(/\.js$/, '.d.ts'), declarationsFor(resolve(entry), outfile))
  return true
}

function pick(config: WranglerConfig, keys: readonly string[]): object {
  return Object.fromEntries(Object.entries(config).filter(([key]) => keys.includes(key)))
}

function warnOfEnvironments(config: WranglerConfig): void {
  for (const [name, own] of Object.entries(config.env ?? {})) {
    const keys = TAKEN.filter(
      (key) => key in own && JSON.stringify(own[key]) !== JSON.stringify(config[key]),
    )
    if (!keys.length) continue
    console.warn(
      `fnspec: the environment "${name}" has its own ${keys.join(' and ')}, but this build takes the top-level settings. Run \`npx fnspec init\`, which moves the project to \`fnspec wrangler -- ARGS\`.`,
    )
  }
}

/** `wrangler types` takes the classes of Durable Objects from `main`. */
function declarationsFor(entry: string, outfile: string): string {
  const from = JSON.stringify(
    relativeSpecifier(dirname(outfile), entry).replace(/\.([cm]?)tsx?$/, '.$1js'),
  )
  return `// ${GENERATED}.\nexport * from ${from};\n// @ts-ignore A worker need not have one.\nexport { default } from ${from};\n`
}
