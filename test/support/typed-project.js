import { createProject, installed, textAt } from './project.js'
import { LIBRARY } from './twins.js'

export const VERSIONS = ['typescript-5', 'typescript', 'typescript-7']

export const tsconfigWith = (compilerOptions) => ({
  compilerOptions: {
    module: 'preserve',
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    strict: true,
    noEmit: true,
    allowArbitraryExtensions: true,
    ...compilerOptions,
  },
})

/** A strict project, with the twins' library. */
export function typedProject(files, { typescript = 'typescript-7', packages = [] } = {}) {
  const project = createProject(
    { 'tsconfig.json': tsconfigWith(), 'library.ts': LIBRARY, ...files },
    { packages: [['typescript', installed(typescript)], ...packages] },
  )
  return Object.assign(project, {
    tsc: (...args) => project.node('node_modules/typescript/bin/tsc', ...args),
    /** Each message as its code, or TypeScript's, and the word that it points at. */
    async check(...args) {
      const { stdout, stderr } = await project.fnspec('check', '--json', ...args)
      if (!stdout) throw new Error(stderr)
      return JSON.parse(stdout).map((one) => {
        const [word] = /^['"]?[\w$.]+|^./.exec(textAt(project.read(one.file), one))
        return `${/TS\d+/.exec(one.hint) ?? one.code} ${word.replace(/^['"]/, '')}`
      })
    },
  })
}

export const withMacros = (code) =>
  `import { generateFunction, generateFunctions } from 'fnspec'\n${code}\n`
