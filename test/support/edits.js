import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { expect } from 'vitest'
import { createProject } from './project.js'
import { changeUntil, nextFileTime } from './signals.js'

const manifest = (name, n, more) => ({ name, version: `${n}.0.0`, ...more })

function link(project, name, target) {
  rmSync(project.path(name), { force: true, recursive: true })
  mkdirSync(project.path(`${name}/..`), { recursive: true })
  symlinkSync(project.path(target), project.path(name))
}

/** Everything that a compilation can depend on. Each sets its own source to `n`, and leaves the others. */
const SOURCES = {
  spec: (project, n) => project.write({ 'own.fnspec.json': { name: 'own', expression: `${n}` } }),
  rows: (project, n) => project.write({ 'rows.json': [{ id: 'row', n }] }),
  document: (project, n) => project.write({ 'form.yaml': `first: "${n}"\nsecond: k` }),
  rules: (project, n) =>
    project.write({ 'rules.json': [{ at: '$.*', as: 'expression', constants: { k: n } }] }),
  builderImport: (project, n) => project.write({ 'part.ts': `export const part: number = ${n}` }),
  commonJsPackage: (project, n) =>
    project.write({
      'node_modules/old/inner.js': `exports.old = ${n}`,
      'node_modules/old/package.json': manifest('old', n),
    }),
  packageOfPackage: (project, n) =>
    project.write({
      'node_modules/deep/index.js': `export const deep = ${n}`,
      'node_modules/deep/package.json': manifest('deep', n, { type: 'module' }),
    }),
  linkTarget: (project, n) => project.write({ 'elsewhere/target.json': { n } }),
  movedLink(project, n) {
    project.write({
      [`node_modules/.store/${n}/node_modules/stored/package.json`]: manifest('stored', n),
      [`node_modules/.store/${n}/node_modules/stored/data.json`]: { n },
    })
    link(project, 'node_modules/stored', `node_modules/.store/${n}/node_modules/stored`)
  },
  extendedTsconfig: (project, n) =>
    project.write({
      'base.json': { compilerOptions: { paths: { '@config/data.json': [`./config${n}.json`] } } },
    }),
  input: (project, n) => project.write({ 'input.yaml': `n: ${n}` }),
  builderOfSpec: (project, n) =>
    project.write({
      'make.fnspec.js': `export default ({ n }) => ({ name: 'built', expression: \`'\${n}${n}'\` })`,
    }),
  // The import has no ending, and `.ts` wins over `.js`.
  newFile: (project, n) =>
    project.write({ [n === 1 ? 'nearer.js' : 'nearer.ts']: `export const nearer = ${n}` }),
  // The folder has `n` files.
  folder(project, n) {
    for (const index of [1, 2, 3]) {
      if (index > n) rmSync(project.path(`forms/${index}.json`), { force: true })
      else if (!project.has(`forms/${index}.json`)) {
        project.write({ [`forms/${index}.json`]: ['1'] })
      }
    }
  },
}

const FIXED = {
  'family.fnspec.json': { name: '{{id}}', expression: 'n', each: './rows.json' },
  'form.fnspec.yaml': 'document: ./form.yaml\nrules: ./rules.json',
  'forms.fnspec.json': { documents: './forms/*.json', rules: [{ at: '$[0]', as: 'expression' }] },
  'built.fnspec.json': { builder: './make.fnspec.js', input: './input.yaml' },
  'tsconfig.json': { extends: './base.json', compilerOptions: { allowArbitraryExtensions: true } },
  'config1.json': { n: 1 },
  'config2.json': { n: 2 },
  'config3.json': { n: 3 },
  'node_modules/old/index.js': "module.exports = require('./inner')",
  'node_modules/modern/package.json': manifest('modern', 1, { type: 'module', exports: './a.js' }),
  'node_modules/modern/a.js': "export { deep } from 'deep'",
  'values.fnspec.ts': `export { part } from './part.ts'
    export { nearer } from './nearer'
    export { old } from 'old'
    export { deep } from 'modern'`,
  'values.js': `import { generateFunction } from 'fnspec'
    import aliased from '@config/data.json'
    import stored from 'stored/data.json'
    import { built } from './built.fnspec.json'
    import { row } from './family.fnspec.json'
    import form from './form.fnspec.yaml'
    import forms from './forms.fnspec.json'
    import linked from './linked.json'
    import { own } from './own.fnspec.json'
    import { deep, nearer, old, part } from './values.fnspec.ts'
    const others = generateFunction({
      name: 'others',
      constants: { values: [part, old, deep, linked.n, stored.n, aliased.n] },
      expression: 'values',
    })
    const last = generateFunction({ name: 'last', constants: { nearer }, expression: 'nearer' })
    export default [own(), row(), form.first(), form.second(), ...others(), built(), last(), Object.keys(forms).length].join('')`,
  'main.js': "import values from './values.js'\nconsole.log(values)",
}

/** A project whose `values.js` exports one digit for each source. Its `main.js` prints them. */
export function editableProject(files, settings) {
  return makeEditable(createProject({}, settings), files)
}

/** Gives a project those files, or sets them back. */
export function makeEditable(project, files) {
  project.write({ ...FIXED, ...files })
  rmSync(project.path('nearer.ts'), { force: true })
  for (const set of Object.values(SOURCES)) set(project, 1)
  link(project, 'linked.json', 'elsewhere/target.json')
  return project
}

/**
 * Makes one edit after the other, and expects `read` to show each. `isLive` is for a watcher, which takes
 * its time. At the end the rows go missing and come back, which `read` shows by throwing or by other text.
 */
export async function expectEveryEdit(project, read, { isLive = false, skip = [] } = {}) {
  const digits = Object.keys(SOURCES).map(() => 1)
  const shows = (after) => async () => expect(await read(), after).toBe(digits.join(''))
  async function step(change, check) {
    if (isLive) return changeUntil(change, check)
    await nextFileTime(project)
    change()
    await check()
  }

  await step(() => {}, shows('at the start'))
  for (const [index, [name, set]] of Object.entries(SOURCES).entries()) {
    if (skip.includes(name)) continue
    // A late rebuild for the source before could show one edit, but not two.
    for (const n of isLive ? [3, 2] : [2]) {
      await step(() => set(project, (digits[index] = n)), shows(`after the edit of ${name}`))
    }
  }
  if (skip.includes('missingFile')) return
  await step(
    () => project.write({ 'rows.json': [] }).remove('rows.json'),
    async () => expect(await read().catch(String)).toContain('no such file'),
  )
  await step(() => SOURCES.rows(project, (digits[1] = 3)), shows('after the rows came back'))
}
