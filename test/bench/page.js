import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { range } from './functions.js'
import { FNSPEC, run, table, write } from './measure.js'

const CALLS = 373
const WORDS =
  `open active selected loading query items user tab modal step count error menu filter page
  total email theme sidebar search results index value title price cart show label option hover`.split(
    /\s+/,
  )

/** The kinds of expression that pages have. `a`, `b` and `c` are names. */
const KINDS = [
  (a) => `x-show="${a}"`,
  (a, b) => `x-text="${a}.${b}"`,
  (a) => `@click="${a} = !${a}"`,
  (a, b) => `@click="${a} = '${b}'"`,
  (a, b) => `x-show="${a} === '${b}'"`,
  (a, b) => `@input="${a}($event, ${b})"`,
  (a, b, c) => `:class="{ 'is-${c} font-bold': ${a} === ${b} }"`,
  (a, b, c) => `:class="${a} ? 'bg-${b}-500 text-white' : 'text-${c}-700'"`,
  (a, b, c) => `x-data="{ ${a}: false, ${b}: '', ${c}: [] }"`,
  (a, b) => `x-show="${a}.length > 0 && !${b}"`,
  (a, b) => `@keydown.escape="${a} = false; $refs.${b}.focus()"`,
  (a, b, c) =>
    `x-data="{ ${a}: 0, ${b}: [], async ${c}() { this.${b} = await (await fetch('/api/${b}?${a}=' + this.${a})).json() } }"`,
]

/** No two are alike, and each run makes the same ones. */
function elements() {
  let seed = 1
  const word = () => WORDS[(seed = (seed * 48271) % 2147483647) % WORDS.length]
  const name = () => word() + word().replace(/./, (letter) => letter.toUpperCase())
  return range(CALLS - 1).map((n) => `<p ${KINDS[n % KINDS.length](name(), name(), word())}></p>`)
}

const FILES = {
  'views/page.html': elements().join('\n'),
  'mount.js': `import Alpine from 'alpinejs'
    export default (box) => { box.setAttribute('x-data', ''); Alpine.initTree(box) }`,
  'main.js': "import Alpine from 'alpinejs'\nAlpine.start()",
  'build.js': `import fnspec from 'fnspec/vite'
    import { build } from 'vite'
    for (const [outDir, plugins] of [['plain', []], ['recorded', [fnspec({ recorded: ['site.fnspec.json'] })]]]) {
      await build({ logLevel: 'error', plugins, build: { outDir, rolldownOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } })
    }`,
}

export function page() {
  const root = write('page', FILES)
  run(root, FNSPEC, ...'record --out site.fnspec.json --markup views --mount mount.js'.split(' '))
  run(root, 'build.js')
  const { functions } = JSON.parse(readFileSync(join(root, 'site.fnspec.json')))
  assert.ok(functions.length > CALLS * 0.95)
  const [plain, recorded, markup] = ['plain/main.js', 'recorded/main.js', 'views/page.html'].map(
    (file) => gzipSync(readFileSync(join(root, file))).length,
  )
  table(`A page with Alpine and ${functions.length} recorded calls: bytes, minified and gzipped`, [
    ['its script, without the recording', plain],
    ['what the recording adds', recorded - plain],
    ['the markup with these expressions', markup],
  ])
}
