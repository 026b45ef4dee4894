import { FnspecError, compile, transform } from 'fnspec/compiler'
import { FunctionGenerator } from 'fnspec/runtime'
import { createProject } from './project.js'

const project = createProject()
let modules = 0

/** Loads a module's text in Node. */
export function load(code) {
  const name = `module${modules++}.js`
  return project.write({ [name]: code }).import(name)
}

const isSingle = (spec) => !Array.isArray(spec) && !spec.functions && !spec.each
const macroFor = (spec) => (isSingle(spec) ? 'generateFunction' : 'generateFunctions')

export const asFile = (spec) => JSON.stringify(spec, null, 2)
// In JavaScript, only a computed key makes a property called `__proto__`.
const asLiteral = (spec) => asFile(spec).replace(/^( *)"__proto__":/gm, '$1["__proto__"]:')
export const asMacro = (spec) =>
  `import { ${macroFor(spec)} } from 'fnspec'\nexport default ${macroFor(spec)}(${asLiteral(spec)})\n`

/** The three ways from a spec to its function, or to its object of functions. */
export const WAYS = {
  file: async (spec) => (await load(compile(asFile(spec)).code)).default,
  macro: async (spec) =>
    (await load(transform(asMacro(spec), { filename: 'main.js' }).code)).default,
  runtime: async (spec) => new FunctionGenerator()[macroFor(spec)](spec),
}

/** The diagnostics of a compilation, whether it fails or only warns. */
export function diagnosticsOf(work) {
  try {
    return work()?.warnings ?? []
  } catch (error) {
    if (error instanceof FnspecError) return error.diagnostics
    throw error
  }
}

export function runtimeDiagnostics(spec) {
  const warnings = []
  return diagnosticsOf(() => {
    new FunctionGenerator({ onWarning: (warning) => warnings.push(warning) })[macroFor(spec)](spec)
    return { warnings }
  })
}

/** One function, made at once. For tests that make thousands. */
export const generate = (spec, scope) =>
  new FunctionGenerator().generateFunction({ name: 'subject', ...spec }, scope)
