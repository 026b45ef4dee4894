import { Report, type HostModule } from '@fnspec/core'
import { declarationsOf, lookUp, topLevelVariable, type Variable } from '@fnspec/syntax'
import type { Source } from '@fnspec/text'
import { globalObjectIdiom } from '../detect/idioms.ts'
import type { Needs } from '../detect/needs.ts'
import { Reader } from '../detect/reader.ts'
import { needMentions, searchCodeGeneration } from '../detect/search.ts'
import type { CodeGeneration } from '../detect/sinks.ts'
import { needFormat } from './format.ts'

/** A module, with the calls in it that may make code. Of a long one, only what bears on those is parsed. */
export interface Module extends HostModule, CodeGeneration {
  /** What it declares under a name, for all of itself. */
  declared(name: string): Variable['kind'] | undefined
}

const SEEMING_CALL = /\b(?:Function|eval)\)?\s*\(/

/** The names of the global object, best first. */
export const GLOBAL_OBJECT: readonly string[] = ['globalThis', 'self', 'global']

/** What stands before the first statement that is no directive. */
const PROLOGUE = /^(?:[\s;]|#!.*|\/\/.*|\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*')*/

/**
 * A module that doesn't parse is the bundler's to refuse. A later plugin may know its syntax, though, and
 * then its calls would ship unchanged. `report` is given where that matters. `start` asks for the
 * parts of a long module that the caller will look at.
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
  const { sinks, top, source } = module
  if (!sinks.length) return
  for (const scope of [top, ...sinks.map(({ call }) => call.scope)]) {
    // The others count only if the best is hidden.
    if (!needs.declaration(GLOBAL_OBJECT[0]!, scope)) continue
    for (const name of GLOBAL_OBJECT) needs.declaration(name, scope)
  }
  if (sinks.every(globalObjectIdiom)) return
  // A header goes before the first statement.
  needs.whole({ start: 0, end: PROLOGUE.exec(source.text)![0].length + 1 })
  needFormat(module, needs)
}

function declaredIn(reader: Reader): Module['declared'] {
  const kinds = new Map<string, Variable['kind'] | undefined>()
  function search(name: string): Variable['kind'] | undefined {
    const places = declarationsOf(name, reader.source.text)
    if (!places.length) return undefined
    return reader.read({
      start: (needs) => needs.places(places),
      run: ({ program }) => topLevelVariable(program, name)?.kind,
    })
  }
  return (name) => (kinds.has(name) ? kinds : kinds.set(name, search(name))).get(name)
}
