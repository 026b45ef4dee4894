import { Report, type HostModule } from '@fnspec/core'
import { isInstalled } from '@fnspec/project'
import { declarationsOf, isWritten, lookUp, resolveNames, type Variable } from '@fnspec/syntax'
import type { Source } from '@fnspec/text'
import { globalObjectIdiom } from '../detect/idioms.ts'
import type { Needs } from '../detect/needs.ts'
import { Reader } from '../detect/reader.ts'
import { needMentions, searchCodeGeneration } from '../detect/search.ts'
import type { CodeGeneration } from '../detect/sinks.ts'

/** A module, with the calls in it that may make code. Of a long one, only what bears on those is parsed. */
export interface Module extends HostModule, CodeGeneration {
  /** What it declares under a name, for all of itself. */
  declared(name: string): Variable['kind'] | undefined
}

/** A `script` may run in any way: as a classic script, as CommonJS or as a module. */
export type Format = 'module' | 'commonjs' | 'script'

const SLOPPY = /\bthis\b|\bwith\s*\(/
const SEEMING_CALL = /\b(?:Function|eval)\)?\s*\(/

/** The names of the global object, best first. */
export const GLOBAL_OBJECT: readonly string[] = ['globalThis', 'self', 'global']

/** What stands before the first statement that is no directive. */
const PROLOGUE = /^(?:[\s;]|#!.*|\/\/.*|\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*')*/
const SIGNS_OF_FORMAT = /(?<![\w$]|[^.]\.)(?:import|export|require|module|exports)(?![\w$"'`])/g

/**
 * A module that doesn't parse is the bundler's to refuse. A later plugin may know its syntax, though, and
 * then its calls would ship unchanged. `report` is given where that matters. `start` asks for
 * the parts that the caller will look at.
 */
export function readModule(
  source: Source,
  report: Report | undefined,
  start: (needs: Needs) => void = needMentions,
): Module | undefined {
  const faults = new Report()
  const reader = new Reader(source, faults)
  const module = reader.read({
    start,
    run(parsed, needs): Module {
      const found = searchCodeGeneration(parsed.program, needs)
      const declared = needs ? declaredIn(reader) : (name: string) => lookUp(found.top, name)?.kind
      const result = { ...parsed, ...found, declared }
      if (needs) needForEdits(result, needs)
      return result
    },
  })
  if (module) return module

  const offset = source.text.search(SEEMING_CALL)
  const { line, message } = faults.diagnostics[0]!
  if (offset !== -1) report?.add('module-not-parsed', { source, offset }, line, message)
  return undefined
}

function needForEdits(module: Module, needs: Needs): void {
  for (const scope of module.sinks.length
    ? [module.top, ...module.sinks.map(({ call }) => call.scope)]
    : []) {
    // The others count only if the best is hidden.
    if (!needs.declaration(GLOBAL_OBJECT[0]!, scope)) continue
    for (const name of GLOBAL_OBJECT) needs.declaration(name, scope)
  }
  if (module.sinks.some((sink) => !globalObjectIdiom(sink))) needForHeader(module, needs)
}

/** It goes before the first statement, and in the module's format. */
function needForHeader(module: Module, needs: Needs): void {
  const { text } = module.source
  needs.whole({ start: 0, end: PROLOGUE.exec(text)![0].length + 1 })
  // One export settles the format.
  if (needs.places([text.lastIndexOf('export')]) || declaredFormatOf(module)) return
  needs.matches(SIGNS_OF_FORMAT)
  if (!SLOPPY.test(text)) needs.all()
}

function declaredIn(reader: Reader): Module['declared'] {
  const kinds = new Map<string, Variable['kind'] | undefined>()
  function search(name: string): Variable['kind'] | undefined {
    const places = declarationsOf(name, reader.source.text)
    if (!places.length) return undefined
    return reader.read({
      start: (needs) => needs.places(places),
      run: ({ program }) =>
        resolveNames(program).variables.find((one) => one.name === name && !one.scope.parent)?.kind,
    })
  }
  return (name) => (kinds.has(name) ? kinds : kinds.set(name, search(name))).get(name)
}

function declaredFormatOf({ program, source }: Module): Format | undefined {
  if (/\.[cm]js$/.test(source.name)) return source.name.endsWith('.mjs') ? 'module' : 'commonjs'
  return program.body.some(({ type }) => /^(Import|Export)/.test(type)) ? 'module' : undefined
}

export function formatOf(module: Module, isFinished: boolean): Format {
  const { names, source } = module
  const declared = declaredFormatOf(module)
  if (declared) return declared
  const uses = names.references.filter(
    ({ node, variable }) => !variable && /^(require|module|exports)$/.test(node.name),
  )
  const asksFirst = uses.some(({ parent }) => parent!.node.type === 'UnaryExpression')
  // In a page, `require` may be that of a loader.
  if (isFinished) {
    return !asksFirst && uses.some(({ node }) => node.name !== 'require') ? 'commonjs' : 'script'
  }
  // Bundlers expect CommonJS in packages, and modules in a project.
  if (uses.length) return asksFirst && !isInstalled(source.name) ? 'script' : 'commonjs'
  // An import would make it strict, and take its `this` away.
  const mayBeSloppy =
    SLOPPY.test(source.text) || names.references.some((one) => !one.variable && isWritten(one))
  return mayBeSloppy && isInstalled(source.name) ? 'script' : 'module'
}
