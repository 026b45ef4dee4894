import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { handWritten, ordinary, range, specOf } from './functions.js'
import { ROUNDS, nodeOf, ratioOf, run, seconds, table, verdict } from './measure.js'
import { javascript, typescript } from './modules.js'
import { fnspec, project, race } from './vite.js'

const PEER = 'unplugin-parcel-macros'
const OURS = ['fnspec, macros', 'fnspec, spec files']
const SLOW_PEERS = ['unplugin-macros', 'babel-plugin-codegen']
/**
 * `target` is how much of the time that the peer adds fnspec may add, on Node 24. A ratio of two
 * differences is noisy, so the closer the race, the more rounds it takes.
 */
const RACES = [
  { language: typescript, count: 500, names: OURS, rounds: ROUNDS * 3, target: 0.9 },
  { language: typescript, count: 10, names: OURS, rounds: ROUNDS * 5, target: 1 },
  { language: javascript, count: 500, names: OURS, rounds: ROUNDS * 3, target: 0.8 },
  { language: typescript, count: 500, names: SLOW_PEERS, rounds: ROUNDS },
]

const MAKE = "({ args, body }) => new Function(...args, body.join('\\n'))"
const BABEL = `await import('@babel/core').then((babel) => ({ name: 'babel', enforce: 'pre', transform: { filter: { code: 'codegen' },
  handler: (code, filename) => babel.transformAsync(code, { filename, plugins: ['codegen'], sourceMaps: true, configFile: false, babelrc: false,
    parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] } }).then(({ code, map }) => ({ code, map })) } }))`

function contenders({ language, count }) {
  const specsOf = (module) => range(4).map((n) => specOf(module * 4 + n))
  const contender = (folder, plugin, header, generated, files) => {
    const modules = range(count).map((module) =>
      language.around(module, header, generated(specsOf(module), module)).join('\n'),
    )
    return project(`${language.name}-${count}-${folder}`, plugin, modules, { files, language })
  }
  const calls = (opening) => (specs) =>
    specs.map((spec) => `export const ${spec.name} = ${opening}${JSON.stringify(spec, null, 2)})`)
  const specFile = (module) => `./s${module}.fnspec.json`

  return {
    'hand-written': contender('hand', '', '', (specs) =>
      specs.map((spec) => `export ${handWritten(spec)}`),
    ),
    'fnspec, macros': contender(
      'macros',
      fnspec(),
      "import { generateFunction } from 'fnspec'",
      calls('generateFunction('),
    ),
    'fnspec, spec files': contender(
      'files',
      fnspec(),
      '',
      ([first], module) => [
        `import { ${first.name} } from '${specFile(module)}'`,
        `export * from '${specFile(module)}'`,
      ],
      Object.fromEntries(
        range(count).map((module) => [specFile(module), JSON.stringify(specsOf(module), null, 2)]),
      ),
    ),
    [PEER]: contender(
      'parcel',
      "(await import('unplugin-parcel-macros')).default.vite()",
      "import { make } from './make.cjs' with { type: 'macro' }",
      calls('make('),
      { 'make.cjs': `exports.make = ${MAKE}` },
    ),
    'unplugin-macros': contender(
      'unplugin',
      "(await import('unplugin-macros/vite')).default()",
      "import { make } from './make.js' with { type: 'macro' }",
      calls('make('),
      { 'make.js': `export const make = ${MAKE}` },
    ),
    'babel-plugin-codegen': contender(
      'codegen',
      BABEL,
      '',
      calls("codegen.require('./make.cjs', "),
      {
        'make.cjs':
          "module.exports = ({ name, args, body }) => `(function ${name}(${args}) {\\n${body.join('\\n')}\\n})`",
      },
    ),
  }
}

export function builds() {
  for (const major of [24, 20]) {
    const { node, version } = nodeOf(major)
    for (const { language, count, names, rounds, target } of RACES) {
      const roots = contenders({ language, count })
      const entered = ['hand-written', PEER, ...names].map((name) => [name, roots[name]])
      const times = race(Object.fromEntries(entered), { node, rounds })
      const share = (name) => ratioOf(times[name], times[PEER], 'ms', times['hand-written'])
      const hasTarget = (name) => major === 24 && name === 'fnspec, macros'
      table(
        `Node ${version}, Vite library build with maps: ${count} ${language.name} modules, each with 4 generated functions, ${rounds} rounds`,
        [
          ['', 'time', 'added', `added, over what ${PEER} adds`],
          ...Object.entries(times).map(([name, { ms }]) => [
            name,
            `${ms.toFixed(0)} ms`,
            `${(ms - times['hand-written'].ms).toFixed(0)} ms`,
            hasTarget(name) ? verdict(share(name), target) : share(name).toFixed(2),
          ]),
        ],
      )
    }
  }
}

export function idle() {
  const modules = range(2000).map((module) =>
    range(10)
      .map((n) => ordinary(module * 10 + n))
      .join('\n'),
  )
  const tsconfig = { files: { 'tsconfig.json': '{}' } }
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
    const root = project(name, plugin, [module], { files, minify: true })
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
