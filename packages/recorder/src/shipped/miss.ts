import { keyOf, type Call } from './call.ts'
import { find, type Table } from './find.ts'
import type { Answer } from './guard.ts'

/** What a table can add to a miss. */
export interface Diagnosis {
  explain(call: Call): string
  announce?(message: string): void
}

/** In characters, from its start. */
export const SHOWN_OF_CODE = 200

/** A server may be asked for new code without end. */
const MOST_REMEMBERED = 10_000

/** Answers from the table alone. A miss is reported as well as thrown, since libraries swallow errors. */
export function answerFrom(name: string, table: Table, diagnosis?: Diagnosis): Answer {
  const reported = new Set<string>()
  return (call) => {
    const perform = find(table, call)
    if (perform) return perform()

    const message =
      `The package "${name}" tried to make a function that was not recorded. Cover it and run ` +
      '`fnspec record` again, with `--open` if only strings differ. Nothing helps if a user or a device makes it. ' +
      `The code begins: ${call.body.slice(0, SHOWN_OF_CODE)}${diagnosis?.explain(call) ?? ''}`
    const key = keyOf(call)
    if (!reported.has(key)) {
      if (reported.size === MOST_REMEMBERED) reported.clear()
      reported.add(key)
      diagnosis?.announce?.(message)
      report(new EvalError(message))
    }
    throw new EvalError(message)
  }
}

/** Only in a browser does `reportError` leave the program running. Deno and Bun take it for a crash. */
export function report(error: Error): void {
  if (isInBrowser() && typeof reportError === 'function') reportError(error)
  else console.error(error)
}

export function isInBrowser(): boolean {
  return 'document' in globalThis || 'importScripts' in globalThis
}
