import { transformAsync } from '@babel/core'
import fc from 'fast-check'
import { minify } from 'terser'
import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { SEEDED } from '../support/programs.js'
import { createProject, installed, succeed } from '../support/project.js'

/** One spec for each shape that a macro's output can have. `ID` tells them apart in the bundle. */
const SPECS = [
  "{ name: 'plain', args: 'x', body: BODY }",
  "{ name: 'documented', docstring: 'Text.', args: 'x', body: BODY }",
  "{ name: 'delete', args: 'x', body: BODY }",
  "{ name: 'inspected', inspect: true, args: 'x = 1', body: BODY }",
  "{ name: 'withData', constants: { data: { list: [1] } }, args: 'x', body: 'data.list.length; ' + BODY }",
  "{ name: 'decorated', decorators: ['(f) => f'], args: 'x', body: BODY }",
  "{ name: 'lowered', sloppy: true, args: 'x', body: 'with ({}) { ' + BODY + ' }' }",
]
const BODY =
  '\'globalThis.log("ID", typeof x); return typeof x === "function" ? x : Object.assign(() => 0, { a: 1 })\''

const macros = fc
  .tuple(
    fc.constantFrom(...SPECS),
    fc.constantFrom('', ', { k: 1 }', ", { k: log('scope') }"),
    fc.boolean(),
  )
  .map(([spec, scope, isTable]) => ({
    isTable,
    text: isTable
      ? `generateFunctions(${spec}${scope}).${/name: '(\w+)'/.exec(spec)[1]}`
      : `generateFunction(${spec}${scope})`,
  }))

/** `M` stands for a macro call. */
const USED = [
  'M()',
  '(M)(1)',
  'M()()',
  'M().a',
  'M?.(1)',
  'M.call(null, 1)',
  'M.bind(null)()',
  'M`tag`',
  'new (M)',
  'new (M)(1).a',
  'log(M.length)',
  'log(typeof M)',
  'log(1/M.length)',
  '(M || 0)()',
  '(0, M)()',
  'M, log(1)',
  'M && log(1)',
  'M ? log(1) : log(2)',
  'log(1) ?? M()',
  'void M()',
  'await M()',
  'const NAME = M(1)',
  'const NAME = M\nNAME()',
  'const { NAME = M() } = {}',
  'const NAME = () => M()\nNAME()',
  'const NAME = () => M\nNAME()()',
  'function NAME(a = M()) { log(typeof a) }\nNAME()',
  'function NAME() { return(M)() }\nNAME()',
  'class NAME extends M {}\nnew NAME()',
  'class NAME { static a = M()\n static b = M }\nNAME.b()',
  'if (log(1)) M()\nelse M()',
  'for (M(); false; );',
  'log(`${M().a}`)',
  'log([M].length)',
  'log(M(M).length)',
]
/** Only hosts that compile decorators can run these. */
const DECORATORS = [
  'class NAME { @M m() {} }\nlog(typeof new NAME().m)',
  '@M class NAME {}\nlog(typeof NAME)',
]
const UNUSED = [
  'M',
  'const NAME = M',
  'const NAME = () => M()',
  'const NAME = [M]',
  'function NAME() { M() }',
]

/** A line that begins with a bracket would continue the one before it, in the reference too. */
function moduleOf(statements) {
  let count = 0
  const lines = statements.map(({ place, calls, ending }, index) => {
    const isUnused = UNUSED.includes(place)
    const remaining = [...calls]
    const text = place.replaceAll('NAME', `name${index}`).replace(/\bM\b/g, () => {
      const { text: call, isTable } = remaining.shift()
      // Bundlers keep a read of a member, and the grammar of decorators has none after a call.
      const isAlone = isUnused || place.includes('@')
      const code = isAlone && isTable ? call.replace(/s\(/, '(').replace(/\.\w+$/, '') : call
      // esbuild keeps an unused variable whole if its value has an effect, as such a scope has.
      return code.replace(
        'BODY',
        BODY.replace('ID', `${isUnused && !call.includes('log(') ? 'UNUSED' : 'used'}${count++}`),
      )
    })
    return (text.startsWith('(') ? ';' : '') + text + ending
  })
  return `import { generateFunction, generateFunctions } from 'fnspec'\n${lines.join('')}`
}

function sampleProgram(places, salt) {
  const statement = (place) =>
    fc.record({
      place: fc.constant(place),
      calls: fc.tuple(macros, macros),
      ending: fc.constantFrom('\n', ';', ';\n'),
    })
  const everyPlace = fc
    .shuffledSubarray(places, { minLength: places.length })
    .chain((order) => fc.tuple(...order.map(statement)))
  const modules = fc
    .sample(everyPlace, { seed: SEEDED.seed + salt, numRuns: SEEDED.runs(6) })
    .map(moduleOf)
  return {
    ...Object.fromEntries(modules.map((text, index) => [`module${index}.js`, text])),
    'log.js': "globalThis.log = (...values) => void console.log(values.join(' '))",
    // One after the other, since each of them awaits.
    'main.js': `import './log.js'\n${modules.map((_, index) => `await import('./module${index}.js')`).join('\n')}`,
  }
}

const ON_GENERATOR =
  "import { FunctionGenerator } from 'fnspec/runtime'\nconst { generateFunction, generateFunctions } = new FunctionGenerator();"

async function withBabel(project, files, plugins) {
  for (const name of Object.keys(files)) {
    const { code } = await transformAsync(project.read(name), {
      cwd: project.root,
      filename: project.path(name),
      plugins,
    })
    project.write({ [`dist/${name}`]: code })
  }
}

const DECORATOR_PLUGIN = [installed('@babel/plugin-proposal-decorators'), { version: '2023-11' }]

async function referenceOf(files) {
  const entries = Object.entries(files).map(([name, text]) => [
    name,
    text.replace(/^import .* from 'fnspec'/, ON_GENERATOR),
  ])
  const project = createProject(Object.fromEntries(entries))
  await withBabel(project, files, [DECORATOR_PLUGIN])
  return succeed(project.node('dist/main.js'))
}

async function squeeze(project) {
  for (const name of project.list('dist').filter((one) => one.endsWith('.js'))) {
    project.write({
      [`dist/${name}`]: (await minify(project.read(`dist/${name}`), { module: true })).code,
    })
  }
}

const bundler = (name, config) => async (project) => {
  expect((await BUNDLERS[name].build(project, { minify: true, ...config })).errors).toBe('')
}

const HOSTS = [
  ['Vite', bundler('vite')],
  [
    'Rollup with terser',
    async (project) => bundler('rollup')(project).then(() => squeeze(project)),
  ],
  ['Rolldown', bundler('rolldown')],
  ['esbuild', bundler('esbuild', { config: { target: 'es2022' } }), DECORATORS],
  ['webpack', bundler('webpack')],
  ['Rspack', bundler('rspack')],
  [
    'Babel with terser',
    (project, files) =>
      withBabel(project, files, ['fnspec/babel', DECORATOR_PLUGIN]).then(() => squeeze(project)),
    DECORATORS,
  ],
]

describe('a macro, wherever it stands, does what FunctionGenerator does', () => {
  test.each(HOSTS.map(([name, build, extra = []], index) => [name, build, extra, index]))(
    'in %s',
    async (_name, build, extra, salt) => {
      const files = sampleProgram([...USED, ...UNUSED, ...extra], salt)
      const project = createProject(files)
      await build(project, files)
      const expected = await referenceOf(files)
      expect(expected).toMatch(/^used\d+ /m)
      expect(await project.run('dist/main.js')).toBe(expected)

      const bundle = project
        .list('dist')
        .filter((name) => /\.m?js$/.test(name))
        .map((name) => project.read(`dist/${name}`))
      expect(bundle.join().match(/.{0,80}UNUSED\d+/g)).toBe(null)
    },
  )
})
