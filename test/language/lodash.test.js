import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from '@babel/parser'
import { expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { createProject, installed } from '../support/project.js'

const LODASH = installed('lodash-es')

function namesIn(node, found = new Set()) {
  if (node?.type === 'Identifier') found.add(node.name)
  for (const [key, child] of Object.entries(node ?? {})) {
    if (typeof child === 'object' && key !== 'loc' && (key !== 'property' || node.computed)) {
      namesIn(child, found)
    }
  }
  return found
}

/** Moves each function that needs only imports and globals out of a module, into a spec file beside it. */
function convert(file) {
  const code = readFileSync(join(LODASH, file), 'utf8')
  const textOf = ({ start, end }) => code.slice(start, end)
  const statements = parse(code, { sourceType: 'module', attachComment: false }).program.body
  const functions = statements.filter(({ type }) => type === 'FunctionDeclaration')
  const own = statements
    .flatMap((node) => node.declarations ?? (node.id ? [node] : []))
    .map(({ id }) => id.name)
  const movable = functions.filter((node) =>
    [...namesIn(node)].every((name) => name === node.id.name || !own.includes(name)),
  )
  if (!movable.length) return { files: { [file]: code }, count: 0 }

  const specFile = file.replace(/js$/, 'fnspec.json')
  const specs = {
    imports: statements.filter(({ type }) => type === 'ImportDeclaration').map(textOf),
    functions: movable.map((node) => ({
      name: node.id.name,
      args: node.params.map(textOf),
      body: textOf(node.body).slice(1, -1),
    })),
  }
  const rest = statements
    .filter((node) => !movable.includes(node))
    .map(textOf)
    .join('\n')
  return {
    files: {
      [specFile]: specs,
      [file]: `import { ${movable.map(({ id }) => id.name)} } from './${specFile}'\n${rest}`,
    },
    count: movable.length,
  }
}

// Each function is called with every pair of these. Some change their arguments, so they are made anew.
const DRIVER = `const samples = () => [[3, 1, [2, [1]], null], { a: { b: [1] }, c: 'x' }, 'Déjà vu, fooBar', 2, -1.5, 'a.b[0]', undefined, [{ a: 2 }, { a: 1 }], (x) => x > 1]
const UNSTEADY = /^(now|random|sample|sampleSize|shuffle|uniqueId|defer|delay|debounce|throttle|template|mixin|default|wrapperLodash)$/
const results = {}
for (const name of Object.keys(_).sort().filter((name) => typeof _[name] === 'function' && !UNSTEADY.test(name))) {
  results[name] = [_[name].length]
  for (const first of samples().keys()) for (const second of samples().keys()) {
    try {
      const result = _[name](samples()[first], samples()[second])
      results[name].push(JSON.stringify(typeof result === 'function' ? result(1, 2) : result))
    } catch (error) { results[name].push(error.name) }
  }
}
console.log(JSON.stringify(results).replaceAll(/\\(x\\) => x > 1/g, 'f'))`

test('lodash-es, rebuilt from specs, gives the results of the original', async () => {
  const modules = readdirSync(LODASH).filter((file) => file.endsWith('.js'))
  const converted = modules.map(convert)
  expect(converted.reduce((sum, { count }) => sum + count, 0)).toBeGreaterThan(250)

  const main = `import * as _ from './lodash.js'\n${DRIVER}`
  const rebuilt = createProject(
    Object.assign({ 'main.js': main }, ...converted.map(({ files }) => files)),
  )
  const original = createProject(
    { 'main.js': main.replace('./lodash.js', 'lodash-es') },
    { packages: ['lodash-es'] },
  )
  expect(await BUNDLERS.rollup.build(rebuilt)).toEqual({ errors: '', warnings: '' })

  const expected = JSON.parse(await original.run('main.js'))
  expect(Object.keys(expected).length).toBeGreaterThan(280)
  expect(JSON.parse(await rebuilt.run('dist/main.js'))).toEqual(expected)
})
