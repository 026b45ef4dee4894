import assert from 'node:assert/strict'
import { inTurn, run, runOn, write } from './measure.js'
import { javascript } from './modules.js'

export const fnspec = (options = '') => `(await import('fnspec/vite')).default(${options})`

/** A library with source maps that exports all of `modules`. */
export function project(name, plugin, modules, { files, minify = false, language } = {}) {
  const { fileOf, files: setup } = language ?? javascript
  return write(name, {
    ...setup,
    ...files,
    ...Object.fromEntries(modules.map((code, index) => [fileOf(index), code])),
    'main.js': modules.map((_, index) => `export * from './${fileOf(index)}'`).join('\n'),
    'build.js': `import { build } from 'vite'
      await build({ configFile: false, logLevel: 'warn', plugins: [${plugin}],
        build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'out' }, sourcemap: true, minify: false,
          rolldownOptions: { checks: { pluginTimings: false }, output: { minify: ${minify} } } } })`,
    'check.js': `const all = Object.values(await import('./dist/out.js'))
      const resultOf = (fn) => (String(fn).startsWith('class') ? new fn(12, 3).total : fn(12, 3))
      console.log(JSON.stringify({ count: all.length, sum: all.reduce((sum, fn) => sum + resultOf(fn), 0) }))`,
  })
}

/** Builds the projects in turn, and checks that their functions give the same results. */
export function race(roots, { rounds, node = process.execPath } = {}) {
  const times = inTurn(
    Object.fromEntries(
      Object.entries(roots).map(([name, root]) => [name, () => runOn(node, root, 'build.js')]),
    ),
    rounds,
  )
  const results = Object.values(roots).map((root) => run(root, 'check.js'))
  assert.ok(results[0].sum > 0)
  for (const { count, sum } of results) {
    assert.deepEqual([count, sum], [results[0].count, results[0].sum])
  }
  return times
}
