import { describe, expect, test } from 'vitest'
import { createProject, installed, textAt } from '../support/project.js'
import { LIBRARY, TWINS, asTypeScript, asYaml } from '../support/twins.js'

const BASE = { module: 'preserve', target: 'es2022', lib: ['es2022'], types: [], noEmit: true }
const SETTINGS = {
  loose: { strict: false },
  strict: { strict: true, module: 'nodenext' },
  strictest: {
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    noPropertyAccessFromIndexSignature: true,
    noImplicitReturns: true,
    noFallthroughCasesInSwitch: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    allowUnreachableCode: false,
    allowUnusedLabels: false,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
  },
}

const macroOf = (twin) => `export const ${twin.name} = generateFunction(${JSON.stringify(twin)})`
/** The files of each way, and the function that a line of one belongs to. */
const WAYS = {
  files: Object.fromEntries(TWINS.map((twin) => [`${twin.name}.fnspec.yaml`, asYaml(twin)])),
  collection: { 'all.fnspec.yaml': asYaml(TWINS) },
  macros: {
    'macros.ts': ["import { generateFunction } from 'fnspec'", ...TWINS.map(macroOf)].join('\n'),
  },
}
const nameAt = (text, line) =>
  text
    .split('\n')
    .slice(0, line)
    .join('\n')
    .match(/(?<=\bname"?: ?"?)f\d+/g)
    .at(-1)

/** If it is in a body, an error also has to point at the same code. */
function describeError(name, code, message, rest) {
  // TypeScript stops suggesting names after the tenth.
  if (code === 'TS2552') return describeError(name, 'TS2304', message.replace(/ Did.*/, ''), rest)
  const { body = '' } = TWINS.find((twin) => twin.name === name)
  const [word] = /^[\w$]*/.exec(rest)
  const isInBody = body.includes(word) && /^(?!f\d)\w/.test(word)
  return `${name} ${code} ${isInBody ? `at ${word}` : ''}: ${message.replace(/\s*\n\s*/g, ' ')}`
}

describe.each(['typescript-5', 'typescript', 'typescript-7'])('with %s', (typescript) => {
  test.each(Object.keys(SETTINGS))('`check` says what `tsc` says of twins: %s', async (title) => {
    const twins = Object.fromEntries(TWINS.map((twin) => [`${twin.name}.ts`, asTypeScript(twin)]))
    const specs = Object.assign({}, ...Object.values(WAYS))
    const project = createProject(
      {
        'tsconfig.json': { compilerOptions: { ...BASE, ...SETTINGS[title] }, include: ['f*.ts'] },
        'library.ts': LIBRARY,
        ...twins,
        ...specs,
      },
      { packages: [['typescript', installed(typescript)]] },
    )
    const [tsc, check] = await Promise.all([
      project.node('node_modules/typescript/bin/tsc', '--pretty', 'false'),
      project.fnspec('check', '--json'),
    ])
    const expected = Array.from(
      tsc.stdout.matchAll(/^(f\d+)\.ts\((\d+),(\d+)\): error (TS\d+): (.*(?:\n {2}.*)*)/gm),
      ([, name, line, column, code, message]) =>
        describeError(name, code, message, textAt(twins[`${name}.ts`], { line, column })),
    )
    expect(expected.length).toBeGreaterThan(30)

    const errors = JSON.parse(check.stdout).filter(({ severity }) => severity === 'error')
    for (const [way, files] of Object.entries(WAYS)) {
      const found = errors
        .filter(({ file }) => file in files)
        .map(({ file, line, column, hint, message }) => {
          const rest = textAt(files[file], { line, column })
          return describeError(nameAt(files[file], line), /TS\d+/.exec(hint)?.[0], message, rest)
        })
      expect.soft(found.toSorted(), way).toEqual(expected.toSorted())
    }
  })
})
