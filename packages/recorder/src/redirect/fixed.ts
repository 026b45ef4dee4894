import { Report, newContext, readValue, type ObjectData } from '@fnspec/core'
import { stringLiteral } from '@fnspec/syntax'
import { fixedCallOf, mayBeTest } from '../detect/idioms.ts'
import type { Sink } from '../detect/sinks.ts'
import { toStored } from '../recording/format.ts'
import { parseCall } from '../recording/pattern.ts'
import { getterForScript } from '../recording/script.ts'
import { textOf, type Call } from '../shipped/call.ts'
import type { IsHidden } from './header.ts'
import { compileFactories } from './table.ts'

/** The call that a sink can be replaced by, since its text is fixed and compiles. */
export function compilableCallOf(sink: Sink, passesProbes: boolean): Call | undefined {
  // If it passed as a test, the library would go on to make other code.
  const call = passesProbes || !mayBeTest(sink) ? fixedCallOf(sink) : undefined
  return call && emitFixed(call, () => false) ? call : undefined
}

/** The code of a function that gives what the call would. */
export function emitFixed(given: Call, isHidden: IsHidden): string | undefined {
  const isFromEval = given.kind === 'eval'
  const call = isFromEval ? getterForScript(given.body) : given
  if (!call || !parseCall(call)) return undefined
  const report = new Report()
  const stored = toStored({
    package: 'fixed',
    versions: [],
    call,
    isFromEval,
    isForProduction: false,
  })
  const spec = readValue(stored, { name: '' }, newContext({}, report)) as ObjectData | undefined
  const factories = spec && compileFactories([{ spec, parameters: [] }], [], isHidden, report)
  if (!factories) return undefined

  const labels = `{ name: { value: "anonymous" }, toString: { value: () => ${stringLiteral(textOf(call))}, configurable: true, writable: true } }`
  const result = isFromEval
    ? 'make().call(globalThis)'
    : `Object.defineProperties(make(), ${labels})`
  return `(([make]) => () => ${result})(${factories.value})`
}
