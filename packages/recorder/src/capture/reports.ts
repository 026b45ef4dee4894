import type { ReportedCall, StrayCall } from '../shipped/reporter.ts'

/** Any script in the page can read the secret, so nothing about a report is taken on trust. */
export function isCall(call: Partial<ReportedCall>): call is ReportedCall {
  return (
    fits(call.kind, /^((Async)?(Generator)?Function|eval)$/) &&
    fits(call.package, /^[^\p{C}]{1,214}$/u) &&
    (call.version === undefined || fits(call.version, /^[^\p{C}]{1,256}$/u)) &&
    (call.syntaxError === undefined || typeof call.syntaxError === 'string') &&
    typeof call.parameters === 'string' &&
    typeof call.body === 'string'
  )
}

export function isStray(call: Partial<StrayCall>): call is StrayCall {
  return (
    fits(call.stray, /^(direct eval|unseen)$/) &&
    fits(call.place, /^[^\p{C}]{1,2000}$/u) &&
    typeof call.code === 'string'
  )
}

function fits(value: unknown, pattern: RegExp): boolean {
  return typeof value === 'string' && pattern.test(value)
}
