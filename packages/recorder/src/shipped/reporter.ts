// The entry of what a build that is made for recording puts into each module that makes code.
import { keyOf, type Call } from './call.ts'
import { createGuard, type Guard } from './guard.ts'
import { RECORDING_MARK } from './mark.ts'
import { report } from './miss.ts'

/** The module that makes the calls. */
export interface Caller {
  readonly package: string
  readonly version?: string | undefined
  /** It reads `NODE_ENV`, and was given the value that it will have in production. */
  readonly readsEnvironment?: boolean | undefined
}

export interface ReportedCall extends Call, Caller {
  /** It is a test of whether code can be made at all. */
  readonly isProbe?: boolean | undefined
  /** The platform did not let it through, so the program may not have got to its later calls. */
  readonly wasBlocked?: boolean | undefined
}

export interface ReporterSettings {
  readonly caller: Caller
  /** The keys of the module's probes. */
  readonly probes: readonly string[]
  readonly url: string
  /** Where code that runs in Node leaves its calls. */
  readonly log: string
}

/** Browsers allow 64 KiB in all for the requests that outlive their page. */
const LONGEST_KEPT_ALIVE = 16_000

/** `findRecorded` lets what is recorded already run under a strict policy. */
export function createReporter(
  { caller, probes, url, log }: ReporterSettings,
  findRecorded?: (call: Call) => (() => unknown) | undefined,
): Guard {
  const sent = new Set<string>()
  let hasComplained = false

  function complain(): void {
    if (hasComplained) return
    hasComplained = true
    report(
      new Error(
        `${RECORDING_MARK}, but it can't reach that command. If that still runs, add ${new URL(url).origin.replace(/\d+$/, '*')} to connect-src in the page's policy while you record.`,
      ),
    )
  }

  return createGuard(caller.package, (call, original, args) => {
    let wasBlocked = false
    let isValid = true
    const recorded = findRecorded?.(call)
    try {
      return recorded ? recorded() : Reflect.apply(original, undefined, args)
    } catch (error) {
      wasBlocked = !recorded && error instanceof EvalError
      isValid = call.kind === 'eval' || !(error instanceof SyntaxError)
      throw error
    } finally {
      const key = keyOf(call)
      if (isValid && !sent.has(key)) {
        sent.add(key)
        const reported = { ...caller, ...call, isProbe: probes.includes(key), wasBlocked }
        send(JSON.stringify(reported satisfies ReportedCall), url, log, complain)
      }
    }
  })
}

/** Waits for the call to arrive wherever that is possible, since the page or the process may end next. */
function send(body: string, url: string, log: string, onFailure: () => void): void {
  try {
    // Spelt so that no bundler takes it for a use of `process` that needs a stand-in.
    const node = Reflect.get(globalThis, 'process') as NodeJS.Process
    return node.getBuiltinModule('node:fs').appendFileSync(`${log}-${node.pid}`, `${body}\n`)
  } catch {
    // This is not Node.
  }
  try {
    const request = new XMLHttpRequest()
    request.open('POST', url, false)
    return request.send(body)
  } catch {
    // A service worker has no such requests, and a page that is closing may not wait for one.
  }
  const keepalive = body.length < LONGEST_KEPT_ALIVE
  void (async () => fetch(url, { method: 'POST', body, keepalive }))().catch(onFailure)
}
