import { readFileSync, readdirSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/project.js'

const GROUPS = ['adapters', 'tools', 'editor']
const FOLDERS = readdirSync(`${ROOT}/packages`).flatMap((name) =>
  GROUPS.includes(name)
    ? readdirSync(`${ROOT}/packages/${name}`).map((member) => `${name}/${member}`)
    : name,
)
const FILES = FOLDERS.flatMap((folder) =>
  readdirSync(`${ROOT}/packages/${folder}/src`, { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => `${folder}/src/${file.replaceAll('\\', '/')}`),
)

const specifiersOf = (file) =>
  readFileSync(`${ROOT}/packages/${file}`, 'utf8').match(
    /(?<=^(?:import|export|\}) .*\bfrom ')[^']+|(?<=^\} from ')[^']+/gm,
  ) ?? []

const importsOf = (file) =>
  specifiersOf(file).flatMap((specifier) => {
    if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier.split('?')[0])
    const folder = FOLDERS.find((one) => `@fnspec/${posix.basename(one)}` === specifier)
    return folder ? `${folder}/src/index.ts` : []
  })

const packageOf = (file) => file.split('/src/')[0]

test('no file imports itself, however indirectly', () => {
  const done = new Set()
  function visit(file, trail) {
    expect(trail, `a circle through ${file}`).not.toContain(file)
    if (done.has(file)) return
    for (const next of importsOf(file)) visit(next, [...trail, file])
    done.add(file)
  }
  for (const file of FILES) visit(file, [])
})

test('a package reaches another only through its index', () => {
  const strays = FILES.flatMap((file) =>
    importsOf(file).filter(
      (target) => packageOf(target) !== packageOf(file) && !target.endsWith('/src/index.ts'),
    ),
  )
  expect(strays).toEqual([])
})

test('no package in front takes from a group, and the editor takes from no adapter', () => {
  const groupOf = (file) => GROUPS.indexOf(file.split('/')[0])
  const isStray = (file, target) =>
    groupOf(target) > groupOf(file) ||
    (file.startsWith('editor/') && /^(adapters|integration)\//.test(target))
  const strays = FILES.flatMap((file) =>
    importsOf(file)
      .filter((target) => isStray(file, target))
      .map((target) => `${file} -> ${target}`),
  )
  expect(strays).toEqual([])
})

test('the core and the layers below it know no host, and not Node', () => {
  const layers = ['libraries', 'whitespace', 'text', 'syntax', 'core']
  const strays = FILES.filter((file) => layers.includes(packageOf(file))).filter(
    (file) =>
      importsOf(file).some((target) => !layers.includes(packageOf(target))) ||
      specifiersOf(file).some((specifier) => specifier.startsWith('node:')),
  )
  expect(strays).toEqual(['libraries/src/late.ts'])
})

test('no phase of the core takes from a later one', () => {
  const order = 'model diagnostics read validate expand lower parse analyse emit macro-calls'
  const rank = (file) => order.split(' ').indexOf(/^core\/src\/([\w-]+)\//.exec(file)?.[1])
  const backwards = FILES.filter((file) => rank(file) !== -1).flatMap((file) =>
    importsOf(file)
      .filter((target) => rank(target) > rank(file))
      .map((target) => `${file} -> ${target}`),
  )
  expect(backwards).toEqual([])
})
