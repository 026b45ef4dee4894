import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { FNSPEC, inTurn, ratioOf, run, table, write } from './measure.js'

const TIMES = { make: 20_000, call: 5_000_000 }

/** As a validator is generated: 20 checks, whose local names and limits count from `first`. */
const MAIN = `const [work, first = 0, times] = process.argv.slice(2)
  const checks = Array.from({ length: 20 }, (_, index) => {
    const number = index + Number(first)
    return \`const data\${number} = data[\${index % 4}]; if (data\${number} > \${number}) errors += 1;\`
  })
  const body = \`return function validate\${first}(data) { let errors = 0; \${checks.join(' ')} return errors }\`
  const make = () => new Function(body)()
  const [validate, data] = [make(), [3, 9, 14, 30]]
  let sum = 0
  const started = performance.now()
  for (let count = 0; count < times; count++) sum += (work === 'make' ? make() : validate)(data)
  if (work) console.log(JSON.stringify({ workMs: performance.now() - started, sum }))`

/** Entries that take ever more of the runtime along. */
const SIZED = {
  empty: { body: '' },
  long: { body: `return "${'a'.repeat(200)}"` },
  open: { body: 'return "a"', 'x-open': true },
}

const BUILD = `import fnspec from 'fnspec/vite'
  import { build } from 'vite'
  for (const [entry, outDir, plugins] of [
    ['main.js', 'plain', []],
    ['main.js', 'recorded', [fnspec({ recorded: ['vendor.fnspec.json'] })]],
    ...${JSON.stringify(Object.keys(SIZED))}.map((name) => ['tiny.js', name, [fnspec({ recorded: [name + '.fnspec.json'] })]]),
  ]) await build({ logLevel: 'error', plugins, build: { ssr: entry, outDir, minify: true } })`

export function recorded() {
  const root = write('recorded', {
    'main.js': MAIN,
    'build.js': BUILD,
    'tiny.js': 'Function(process.argv[2])',
    ...Object.fromEntries(
      Object.entries(SIZED).map(([name, entry]) => [
        `${name}.fnspec.json`,
        JSON.stringify([{ name, 'x-package': '.', ...entry }]),
      ]),
    ),
  })
  run(root, FNSPEC, ...'record --out vendor.fnspec.json -- node main.js'.split(' '))
  run(root, 'build.js')

  const rows = [['', 'making a function', 'calling it']]
  for (const [name, first] of [
    ['as recorded', '0'],
    ['renumbered', '5'],
  ]) {
    const cells = Object.entries(TIMES).map(([work, times]) => {
      const contender = (folder) => () => run(root, `${folder}/main.js`, work, first, `${times}`)
      const { ours, engine } = inTurn({ ours: contender('recorded'), engine: contender('plain') })
      assert.equal(ours.sum, engine.sum)
      const each = (ours.workMs * 1e6) / times
      const time = each < 1000 ? `${each.toFixed(0)} ns` : `${(each / 1000).toFixed(1)} µs`
      return `${time} (${ratioOf(ours, engine, 'workMs').toFixed(2)})`
    })
    rows.push([name, ...cells])
  }
  table('Recorded functions, and their ratio to `new Function`', rows)
  for (const name of Object.keys(SIZED)) {
    const bytes = gzipSync(readFileSync(join(root, name, 'tiny.js'))).length
    console.log(`  A bundle with one ${name} entry has ${bytes} bytes, minified and gzipped.`)
  }
}
