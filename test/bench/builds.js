import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { handWritten, ordinary, range, specOf } from './functions.js'
import { ROUNDS, nodeOf, ratioOf, run, seconds, table, verdict } from './measure.js'
import { fnspec, project, race } from './vite.js'

const PEER = 'unplugin-parcel-macros'
/** For each Node, how much of the time that the peer adds fnspec may add. */
const TARGETS = { 20: 0.9, 24: 0.7 }

function contenders() {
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
  const make = "({ args, body }) => new Function(...args, body.join('\\n'))"
  const babel = `await import('@babel/core').then((babel) => ({ name: 'babel', transform: { filter: { code: 'codegen' },
    handler: (code, filename) => babel.transformAsync(code, { filename, plugins: ['codegen'], sourceMaps: true, configFile: false, babelrc: false }).then(({ code, map }) => ({ code, map })) } }))`

  return {
    'hand-written': project(
      'hand',
      '',
      modules((specs) => specs.map((spec) => `export ${handWritten(spec)}`).join('\n')),
    ),
    'fnspec, macros': project(
      'macros',
      fnspec(),
      calls("import { generateFunction } from 'fnspec'", (spec) => `generateFunction(${spec})`),
    ),
    'fnspec, spec files': project(
      'files',
      fnspec(),
      modules((_, module) => `export * from './s${module}.fnspec.json'`),
      Object.fromEntries(
        range(500).map((module) => [
          `s${module}.fnspec.json`,
          JSON.stringify(specsOf(module), null, 2),
        ]),
      ),
    ),
    [PEER]: project(
      'parcel',
      "(await import('unplugin-parcel-macros')).default.vite()",
      calls("import { make } from './make.cjs' with { type: 'macro' }", (spec) => `make(${spec})`),
      { 'make.cjs': `exports.make = ${make}` },
    ),
    'unplugin-macros': project(
      'unplugin',
      "(await import('unplugin-macros/vite')).default()",
      calls("import { make } from './make.js' with { type: 'macro' }", (spec) => `make(${spec})`),
      { 'make.js': `export const make = ${make}` },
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
  }
}

export function builds() {
  const roots = contenders()
  for (const [major, target] of Object.entries(TARGETS)) {
    const { node, version } = nodeOf(major)
    const times = race(roots, { node })
    const share = (name) => ratioOf(times[name], times[PEER], 'ms', times['hand-written'])
    table(
      `Node ${version}, Vite library build with maps: 500 modules, each with 4 generated functions and 10 ordinary ones`,
      [
        ['', 'time', 'added', `added, over what ${PEER} adds`],
        ...Object.entries(times).map(([name, { ms }]) => [
          name,
          seconds(ms),
          seconds(ms - times['hand-written'].ms),
          name.startsWith('fnspec') ? verdict(share(name), target) : share(name).toFixed(2),
        ]),
      ],
    )
  }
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
      with: project('idle-with', fnspec(), modules, tsconfig),
    },
    { rounds: ROUNDS * 5 },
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
      bundleOf('size-file', fnspec(), "export * from './s.fnspec.json'", {
        's.fnspec.json': JSON.stringify(spec),
      }),
      bundleOf('size-declared', '', `export ${handWritten(spec)}`),
    ],
    macro: [
      bundleOf(
        'size-macro',
        fnspec(),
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
