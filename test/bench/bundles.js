import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { FNSPEC, inTurn, ratioOf, run, seconds, table, verdict, write } from './measure.js'

const SOME = ['typescript', 'alpinejs', 'ajv', 'lodash', 'protobufjs']
/** The packages that make about 10 MB, as they are and minified. */
const BUNDLES = {
  readable: SOME,
  minified: [...SOME, 'typescript-5', 'echarts', '@babel/core', 'terser'],
}

const FILES = {
  'site.fnspec.json': JSON.stringify([{ name: 'one', 'x-package': '.', body: 'return 1' }]),
  'esbuild.js': `import { readFileSync, writeFileSync } from 'node:fs'
    import { transform } from 'esbuild'
    writeFileSync('transformed.js', (await transform(readFileSync('dist/main.js', 'utf8'))).code)`,
  'fnspec.js': `const { log } = console
    let uses = 0
    console.log = (text) => (uses ||= Number(/Found (\\d+) use/.exec(text)?.[1] ?? 0))
    process.on('exit', () => {
      log(JSON.stringify({ uses, megabytes: process.resourceUsage().maxRSS / 1024 }))
      process.exitCode = 0
    })
    await import('${pathToFileURL(FNSPEC)}')`,
}

export function bundles() {
  const rows = Object.entries(BUNDLES).flatMap(([name, packages]) => {
    const entry = packages.map((one, index) => `export * as p${index} from '${one}'`).join('\n')
    const root = write(`bundle-${name}`, { ...FILES, 'main.js': entry })
    buildSync({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      outdir: 'dist',
      bundle: true,
      minify: name === 'minified',
      platform: 'node',
      format: 'esm',
      external: ['@babel/preset-typescript/*'],
      logLevel: 'error',
    })
    const { esbuild, ...ours } = inTurn({
      esbuild: () => run(root, 'esbuild.js'),
      scan: () => run(root, 'fnspec.js', 'scan', 'dist'),
      rewrite() {
        rmSync(join(root, 'out'), { recursive: true, force: true })
        return run(
          root,
          ...'fnspec.js rewrite dist --recorded site.fnspec.json --out-dir out'.split(' '),
        )
      },
    })
    assert.ok(run(root, 'fnspec.js', 'scan', 'out').uses < ours.scan.uses)
    const size = (readFileSync(join(root, 'dist/main.js')).length / 1e6).toFixed(1)
    return Object.entries(ours).map(([command, result]) => [
      `${name}, ${size} MB`,
      command,
      seconds(result.ms),
      seconds(esbuild.ms),
      verdict(ratioOf(result, esbuild), 3),
      `${Math.round(result.megabytes)} MB`,
    ])
  })
  table("A bundle of real libraries, against esbuild's transform of it", [
    ['', '', 'time', 'esbuild', 'ratio', 'peak memory'],
    ...rows,
  ])
}
