import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ordinary, range } from './functions.js'
import { ROUNDS, ratioOf, seconds, table, verdict } from './measure.js'
import { fnspec, project, race } from './vite.js'

const ECHARTS = readFileSync(
  join(import.meta.dirname, 'node_modules/echarts/dist/echarts.esm.mjs'),
  'utf8',
)
const IDIOM = "Function('return this')()"

/** What stands before the large dependency's own code, and the package that is recorded. */
const APPS = {
  'is not recorded': ['', 'small'],
  [`is not recorded, and has ${IDIOM}`]: [`export const root = ${IDIOM}\n`, 'small'],
  'is the recorded one': ['', 'large'],
}

/** Each has words that a call of `Function` could be hiding behind. */
const MODULES = range(1000).map(
  (module) => `const isFunction = (value) => typeof value === 'function'
class Store${module} { constructor(value) { this.value = isFunction(value) ? value() : value } }
export const stored${module} = (value) => new Store${module}(value).value
${range(10)
  .map((n) => ordinary(module * 10 + n))
  .join('\n')}`,
)
const USER = `import * as large from 'large'
import { double } from 'small'
export const both = (value) => double(value) + Object.keys(large).length`

const library = (name, code) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', type: 'module' }),
  [`node_modules/${name}/index.js`]: code,
})

export function redirecting() {
  const rows = Object.entries(APPS).map(([name, [header, recorded]], index) => {
    const entry = (owner) => ({ name: owner, 'x-package': owner, args: 'n', body: 'return n * 2' })
    const files = {
      ...library('large', header + ECHARTS),
      ...library('small', "export const double = new Function('n', 'return n * 2')"),
      'vendor.fnspec.json': JSON.stringify([...new Set(['small', recorded])].map(entry)),
    }
    const app = (folder, options) =>
      project(`redirecting-${index}-${folder}`, fnspec(options), [...MODULES, USER], { files })
    const roots = {
      without: app('without'),
      with: app('with', "{ recorded: ['vendor.fnspec.json'] }"),
    }
    const times = race(roots, { rounds: ROUNDS * 2 })
    const bundle = readFileSync(join(roots.with, 'dist/out.js'), 'utf8')
    assert.doesNotMatch(bundle, /Function\("(n|return this)"/)
    const ratio = verdict(ratioOf(times.with, times.without), recorded === 'large' ? 1.3 : 1.15)
    return [name, seconds(times.without.ms), seconds(times.with.ms), ratio]
  })
  const size = (Buffer.byteLength(ECHARTS) / 1e6).toFixed(1)
  table(`Vite build with maps of 1,000 modules that are not recorded, and ECharts (${size} MB)`, [
    ['ECharts', 'without `recorded`', 'with it', ''],
    ...rows,
  ])
}
