import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { handWritten, ordinary, range, specOf } from './functions.js'
import { ROUNDS, inTurn, ratioOf, run, seconds, table, verdict, write } from './measure.js'

const FNSPEC = "(await import('fnspec/vite')).default()"

function project(name, plugin, modules, files = {}, minify = false) {
  return write(name, {
    ...files,
    ...Object.fromEntries(modules.map((code, index) => [`m${index}.js`, code])),
    'main.js': modules.map((_, index) => `export * from './m${index}.js'`).join('\n'),
    'build.js': `import { build } from 'vite'
      await build({ configFile: false, logLevel: 'warn', plugins: [${plugin}],
        build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'out' }, sourcemap: true, minify: false,
          rolldownOptions: { checks: { pluginTimings: false }, output: { minify: ${minify} } } } })`,
    'check.js': `const all = Object.values(await import('./dist/out.js'))
      console.log(JSON.stringify({ count: all.length, sum: all.reduce((sum, fn) => sum + fn(12, 3), 0) }))`,
  })
}

function race(roots, rounds) {
  const times = inTurn(
    Object.fromEntries(
      Object.entries(roots).map(([name, root]) => [name, () => run(root, 'build.js')]),
    ),
    rounds,
  )
  const results = Object.values(roots).map((root) => run(root, 'check.js'))
  for (const { count, sum } of results) {
    assert.deepEqual([count, sum], [results[0].count, results[0].sum])
  }
  return times
}

export function builds() {
  const specsOf = (module) => range(4).map((n) => specOf(module * 4 + n))
  const modules = (generated) =>
    range(500).map((module) =>
      [generated(specsOf(module), module), ...range(10).map((n) => ordinary(module * 10 + n))].join(
        '\n',
      ),
    )
  const calls = (header, call) =>
    modules((specs) =>
      [
        header,
        ...specs.map(
          (spec) => `export const ${spec.name} = ${call(JSON.stringify(spec, null, 2))}`,
        ),
      ].join('\n'),
    )
  const babel = `await import('@babel/core').then((babel) => ({ name: 'babel', transform: { filter: { code: 'codegen' },
    handler: (code, filename) => babel.transformAsync(code, { filename, plugins: ['codegen'], sourceMaps: true, configFile: false, babelrc: false }).then(({ code, map }) => ({ code, map })) } }))`

  const times = race({
    'hand-written': project(
      'hand',
      '',
      modules((specs) => specs.map((spec) => `export ${handWritten(spec)}`).join('\n')),
    ),
    'fnspec, macros': project(
      'macros',
      FNSPEC,
      calls("import { generateFunction } from 'fnspec'", (spec) => `generateFunction(${spec})`),
    ),
    'fnspec, spec files': project(
      'files',
      FNSPEC,
      modules((_, module) => `export * from './s${module}.fnspec.json'`),
      Object.fromEntries(
        range(500).map((module) => [
          `s${module}.fnspec.json`,
          JSON.stringify(specsOf(module), null, 2),
        ]),
      ),
    ),
    'unplugin-macros': project(
      'unplugin',
      "(await import('unplugin-macros/vite')).default()",
      calls("import { make } from './make.js' with { type: 'macro' }", (spec) => `make(${spec})`),
      {
        'make.js':
          "export const make = ({ args, body }) => new Function(...args, body.join('\\n'))",
      },
    ),
    'babel-plugin-codegen': project(
      'codegen',
      babel,
      calls('', (spec) => `codegen.require('./make.cjs', ${spec})`),
      {
        'make.cjs':
          "module.exports = ({ name, args, body }) => `(function ${name}(${args}) {\\n${body.join('\\n')}\\n})`",
      },
    ),
  })

  const added = (name) => times[name].ms - times['hand-written'].ms
  const share = (name) =>
    ratioOf(times[name], times['unplugin-macros'], 'ms', times['hand-written'])
  table(
    'Vite library build with maps: 500 modules, each with 4 generated functions and 10 ordinary ones',
    [
      ['', 'time', 'added', 'added, over what unplugin-macros adds'],
      ...Object.keys(times).map((name) => [
        name,
        seconds(times[name].ms),
        seconds(added(name)),
        name.startsWith('fnspec') ? verdict(share(name), 0.5) : share(name).toFixed(2),
      ]),
    ],
  )
}

export function idle() {
  const modules = range(2000).map((module) =>
    range(10)
      .map((n) => ordinary(module * 10 + n))
      .join('\n'),
  )
  const tsconfig = { 'tsconfig.json': '{}' }
  // The difference is small, so it takes more rounds to see.
  const times = race(
    {
      without: project('idle-without', '', modules, tsconfig),
      with: project('idle-with', FNSPEC, modules, tsconfig),
    },
    ROUNDS * 5,
  )
  table('Vite build of 2,000 modules that use no spec, with a tsconfig', [
    ['without the plugin', seconds(times.without.ms), ''],
    ['with it', seconds(times.with.ms), verdict(ratioOf(times.with, times.without), 1.05)],
  ])
}

export function size() {
  const spec = specOf(1)
  const bundleOf = (name, plugin, module, files) => {
    const root = project(name, plugin, [module], files, true)
    run(root, 'build.js')
    return readFileSync(join(root, 'dist/out.js'), 'utf8').replace(/\n\/\/#.*/, '')
  }
  const pairs = {
    'spec file': [
      bundleOf('size-file', FNSPEC, "export * from './s.fnspec.json'", {
        's.fnspec.json': JSON.stringify(spec),
      }),
      bundleOf('size-declared', '', `export ${handWritten(spec)}`),
    ],
    macro: [
      bundleOf(
        'size-macro',
        FNSPEC,
        `import { generateFunction } from 'fnspec'\nexport const price = generateFunction(${JSON.stringify(spec)})`,
      ),
      bundleOf('size-expression', '', `export const price = ${handWritten(spec)}`),
    ],
  }
  table('Minified bundle of one function', [
    ['', 'bytes', 'hand-written', ''],
    ...Object.entries(pairs).map(([name, [ours, hand]]) => [
      name,
      ours.length,
      hand.length,
      ours === hand ? 'the same bytes' : 'DIFFERENT',
    ]),
  ])
}
