// The entry of what a build that is made for recording puts into each module that reaches `Function` or `eval`.
import { keyOf, type Call } from './call.ts'
import { createGuard, isText, type Guard } from './guard.ts'
import { RECORDING_MARK } from './mark.ts'
import { isInBrowser, report } from './miss.ts'
import { observe } from './observe.ts'
import { send, type Destination } from './send.ts'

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
  /** The message of the SyntaxError that it threw. */
  readonly syntaxError?: string | undefined
}

/** A call that ran, and that no redirect reaches. */
export interface StrayCall {
  readonly stray: 'direct eval' | 'unseen'
  readonly place: string
  /** How its code begins. */
  readonly code: string
}

export interface ReporterSettings extends Destination {
  readonly caller: Caller
  /** The keys of the module's probes. */
  readonly probes: readonly string[]
  /** Every package reports, so a call that none reports is a stray. */
  readonly findsStrays: boolean
}

export interface Reporter extends Guard {
  /** Gives the argument of a direct `eval` back. */
  noteDirectEval(script: unknown, place: string): unknown
}

/** What all the reporters of a page or a process share. */
interface Shared {
  isAnswering: boolean
  readonly strayPlaces: Set<string>
}

const SHOWN_OF_STRAY = 200

/** `findRecorded` lets what is recorded already run under a strict policy. */
export function createReporter(
  settings: ReporterSettings,
  findRecorded?: (call: Call) => (() => unknown) | undefined,
): Reporter {
  const { caller, probes, url } = settings
  const sent = new Set<string>()
  let hasComplained = false

  function complain(): void {
    if (hasComplained) return
    hasComplained = true
    report(
      new Error(
        `${RECORDING_MARK}, but it can't reach that command. If that still runs, add ${new URL(url).origin.replace(/\d+$/, '*')} to connect-src in the page's policy while you record, and let the page use the local network.`,
      ),
    )
  }

  function noteStray(stray: StrayCall['stray'], place: string, code: string): void {
    if (shared.strayPlaces.has(place)) return
    shared.strayPlaces.add(place)
    const call: StrayCall = { stray, place, code: code.slice(0, SHOWN_OF_STRAY) }
    send(call, settings, complain)
  }

  const realm = globalThis as unknown as Record<symbol, Shared | undefined>
  const symbol = Symbol.for(url)
  const isFirst = !realm[symbol]
  const shared = (realm[symbol] ??= { isAnswering: false, strayPlaces: new Set() })
  // An empty report tells a page that makes no call from one that can't reach the command.
  if (isFirst) send({}, settings, () => {})
  // In Node the constructors are also those of the tools.
  if (isFirst && settings.findsStrays && isInBrowser() && !Object.isFrozen(Function.prototype)) {
    observe((_kind, texts, trap) => {
      if (!shared.isAnswering) noteStray('unseen', callerOf(trap), texts[texts.length - 1] ?? '')
    })
  }

  const guard = createGuard((call, original, args) => {
    let wasBlocked = false
    let syntaxError: string | undefined
    const recorded = findRecorded?.(call)
    try {
      shared.isAnswering = call.kind !== 'eval'
      return recorded ? recorded() : Reflect.apply(original, undefined, args)
    } catch (error) {
      wasBlocked = !recorded && error instanceof EvalError
      if (error instanceof SyntaxError) syntaxError = error.message
      throw error
    } finally {
      shared.isAnswering = false
      const key = keyOf(call)
      if (!sent.has(key)) {
        sent.add(key)
        const isProbe = probes.includes(key)
        const reported: ReportedCall = { ...caller, ...call, isProbe, wasBlocked, syntaxError }
        send(reported, settings, complain, key)
      }
    }
  })
  return {
    ...guard,
    noteDirectEval(script, place) {
      if (isText(script)) noteStray('direct eval', place, `${script}`)
      return script
    },
  }
}

function callerOf(trap: Function): string {
  const holder = { stack: '' }
  Error.captureStackTrace?.(holder, trap)
  return /[\w-]+:\/\/\S+:\d+:\d+/.exec(holder.stack)?.[0] ?? 'an unknown place'
}
