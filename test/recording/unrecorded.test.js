// What a build with `recorded` does to the packages that are not.

import { symlinkSync } from 'node:fs'
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { buildAndRun } from '../support/fixtures.js'
import { createProject, succeed } from '../support/project.js'
import { FILE, MAKER, library, options, record, use } from '../support/recording.js'

test.each(Object.keys(BUNDLERS))(
  '%s rewrites the idioms for the global object in every package',
  async (name) => {
    const project = createProject({
      ...library(
        'one',
        "module.exports = [Function('return this')(), (0, eval)('this'), new Function(' return this; ')(), (function () { return Function })()('return this')(), (() => Function)()('return this')()]",
      ),
      ...library('two', "var globalThis = Function('return this')(); module.exports = globalThis"),
      'main.js':
        "import one from 'one'\nimport two from 'two'\nconsole.log([...one, two].every((found) => found === globalThis))",
      [FILE]: [{ name: 'idiom', 'x-package': 'one', body: 'return this' }],
    })
    expect(await BUNDLERS[name].build(project, { options })).toEqual({ errors: '', warnings: '' })
    expect(await project.run('dist/main.js')).toBe('true')
  },
)

const RECORDED = {
  ...MAKER,
  [FILE]: [{ name: 'one', 'x-package': 'maker', args: 'a,b', body: 'return 1' }],
}

test('an idiom is told from its look-alikes without the rest of the module', async () => {
  const filler = 'function other(a) { if (a) a = /[}"]/; else a++; return `${a};` }\n'
  const libraries = {
    plain: `${filler} module.exports = (function () { ${filler} var a = 1; return a && Function('return this')() })()`,
    indirect: `${filler} module.exports = (0, eval)('this')`,
    lines: `module.exports = new Function(\n'return this'\n)()`,
    inString: `${filler} module.exports = "Function('return this')()".length // Function('return this')()`,
    hidden: `module.exports = (function () { return Function('return this')(); ${filler} function Function() { return () => 'own' } })()`,
    alias: `var Real = Function; ${filler} module.exports = (function () { var Function = Real; return Function('return this')() })()`,
    polyfill: `module.exports = Function('return this')(); ${filler} if (0) { var globalThis }`,
    method: `var hooks = { for: (name) => name, eval: 1 }; module.exports = hooks.for('this')`,
    borrowed: `(() => Function)()('return this')(); try { module.exports = Function.call('return this')() } catch { module.exports = 'left' }`,
    unsure: `function a() {} /}/.test(a); module.exports = Function('return this')()`,
  }
  const names = Object.keys(libraries)
  const project = createProject({
    ...RECORDED,
    ...Object.assign({}, ...names.map((name) => library(name, libraries[name]))),
    'main.js': `${use('return 1')}${names.map((name) => `import ${name} from '${name}'`).join('\n')}
      console.log([${names}].map((found) => (found === globalThis ? 'global' : found)).join())`,
  })
  expect(await buildAndRun(BUNDLERS.vite, project, { options })).toBe(
    'global,global,global,25,own,global,global,this,left,global',
  )
})

test.each(Object.keys(BUNDLERS))('%s maps the code after an idiom to its place', async (name) => {
  const line = "export const root = Function('return this')(), after = () => console.log('AFTER')"
  const project = createProject({
    ...RECORDED,
    'root.js': `// A first line\n${line}`,
    'main.js': `${use('return 1')}import { root, after } from './root.js'\nif (root) after()`,
  })
  expect(await buildAndRun(BUNDLERS[name], project, { options })).toBe('AFTER')
  const lines = project.read('dist/main.js').split('\n')
  const at = lines.findIndex((text) => text.includes('AFTER'))
  const map = new TraceMap(project.read('dist/main.js.map'))
  const found = originalPositionFor(map, { line: at + 1, column: lines[at].indexOf('console') })
  expect(found).toMatchObject({ line: 2, column: line.indexOf('console') })
  expect(map.sourcesContent[map.resolvedSources.indexOf(found.source)]).toContain(line)
})

/** One module pastes the function of another, which has no call of its own. */
const pasting = (folder) => ({
  [`${folder}/package.json`]: { name: 'paster', version: '1.0.0', main: 'index.js' },
  [`${folder}/index.js`]: `module.exports = (async () => {}). /* its */ constructor('return ' + require('./pasted.js'))`,
  [`${folder}/pasted.js`]: 'module.exports = function isFunction(value) { return   !!value.call }',
  'main.js': "import make from 'paster'\nmake().then((test) => console.log(test(make)))",
})

test.each(['installed', 'linked'])(
  'Vite passes over no module of a recorded package that is %s',
  async (how) => {
    const project = createProject(pasting(how === 'linked' ? 'paster' : 'node_modules/paster'))
    if (how === 'linked') {
      symlinkSync(project.path('paster'), project.path('node_modules/paster'), 'junction')
    }
    await succeed(record(project))
    expect(await buildAndRun(BUNDLERS.vite, project, { options })).toBe('true')
  },
)
