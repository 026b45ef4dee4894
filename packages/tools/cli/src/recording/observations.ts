import {
  Sightings,
  asksForSyntax,
  sightingOf,
  type Changes,
  type Entry,
  type LeftOut,
  type Observer,
  type Recording,
  type ReportedCall,
  type Sighting,
  type StrayCall,
} from '@fnspec/recorder'
import { count, paint } from '../terminal.ts'

const LONGEST_SHOWN = 100

const LEFT_OUT: Record<LeftOut, string> = {
  'holds a path': 'holds an absolute path, and was left out',
  'not an expression': 'was passed to eval but is not one expression, and was left out',
  'not parsed': 'cannot be parsed, and was left out',
}
const STRAYS: Record<StrayCall['stray'], string> = {
  'direct eval': 'A direct eval sees the variables around it.',
  unseen: 'It gets the constructor, or eval, in a way that fnspec does not follow.',
}

/** Takes in the calls of a run, and tells the user what stands out about them. */
export class Observations implements Observer {
  readonly sightings: Sightings
  /** Whether a call ran that no entry can stand for. */
  hasLeftOut: boolean = false
  private readonly said = new Set<string>()
  private readonly probing = new Set<string>()
  private readonly generating = new Set<string>()
  private readonly ofTools: ReportedCall[] = []
  private readonly strays = new Map<string, StrayCall>()

  /**
   * `before` is the recording as the run starts, and `open` the packages whose strings are opened. With
   * `isLive`, each new call is shown as it comes.
   */
  constructor(
    private readonly before: Recording | undefined,
    private readonly open: readonly string[],
    private readonly isLive: boolean,
  ) {
    this.sightings = new Sightings(before, open)
  }

  add(reported: ReportedCall): void {
    const name = reported.package
    const sighting = sightingOf(reported)
    if (sighting === 'idiom') return
    if (typeof sighting === 'string') {
      // A probe fails in a build, and needs no entry.
      if (reported.isProbe) return
      return this.leaveOut(reported, LEFT_OUT[sighting])
    }
    if (sighting.open && !this.open.includes(name) && !this.sightings.isRecorded(sighting)) {
      return this.leaveOut(reported, `${LEFT_OUT['holds a path']}. --open ${name} mends that`)
    }
    this.keep(sighting, reported)
  }

  keep(sighting: Sighting, reported: ReportedCall): void {
    const name = reported.package
    if (!reported.isProbe) this.generating.add(name)
    else if (!asksForSyntax(reported)) this.probing.add(name)
    if (this.sightings.add(sighting) && this.isLive) {
      console.log(`${paint('green', '+')} ${paint('bold', name)}  ${excerptOf(sighting.call.body)}`)
    }
    if (reported.wasBlocked) {
      this.sayOnce(
        `a policy kept ${name} from making new code. The call was seen, but the program may have stopped before its next ones. Add 'unsafe-eval' to script-src while you record, or record again until nothing is new.`,
      )
    }
  }

  addOfTool(reported: ReportedCall): void {
    this.ofTools.push(reported)
  }

  addStray(stray: StrayCall): void {
    if (!this.strays.has(stray.place)) this.strays.set(stray.place, stray)
  }

  /** The unused entries, but for those that another run has just added and those that ran as tooling. */
  droppable(recording: Recording | undefined, { unused }: Changes): Entry[] {
    const packages = new Set(unused.map((entry) => entry.package))
    const ofTools = new Sightings(undefined)
    for (const call of this.ofTools.filter((one) => packages.has(one.package))) {
      const sighting = sightingOf(call)
      if (typeof sighting !== 'string') ofTools.add(sighting)
    }
    const { confirmed } = ofTools.changesTo(recording)
    const known = new Set(this.before?.entries.map(({ name }) => name))
    return unused.filter((entry) => known.has(entry.name) && !confirmed.has(entry))
  }

  /** Names all that made code in this run, and will still do so in a build. */
  pointOutGaps(): void {
    const tools = [...new Set(this.ofTools.map((call) => call.package))].toSorted()
    if (tools.length) {
      this.sayOnce(
        `left out as tooling: ${tools.join(', ')}. If your program ships one of these, record it with --only.`,
      )
    }
    const lines = [...this.strays.values()].map(
      ({ stray, place, code }) => `\n  ${place}\n    ${excerptOf(code)}\n    ${STRAYS[stray]}`,
    )
    if (lines.length) {
      this.sayOnce(
        `${count(lines.length, 'call')} ran that cannot be redirected, and will throw under a policy:${lines.join('')}`,
      )
    }
  }

  pointOutIdleOpenings(entries: readonly Sighting[]): void {
    const names = [...new Set(entries.map((entry) => entry.package))].toSorted()
    for (const name of this.open.filter((one) => !names.includes(one))) {
      const others = names.length ? ` There are entries of ${names.join(', ')}.` : ''
      this.sayOnce(`--open names ${name}, but nothing of that package is recorded.${others}`)
    }
  }

  pointOutProbes(): void {
    for (const name of [...this.probing].filter((one) => this.generating.has(one)).toSorted()) {
      console.log(
        `${name} first tests whether it may make code. A build fails that test, so that a library uses its fallback. If this one has none, give the plugin the option probes: ['${name}'], or \`fnspec rewrite\` the flag --probes ${name}.`,
      )
    }
  }

  private leaveOut({ package: name, body }: ReportedCall, reason: string): void {
    this.hasLeftOut = true
    this.sayOnce(`code from ${name} ${reason}: ${excerptOf(body)}`)
  }

  private sayOnce(message: string): void {
    if (!this.said.has(message)) console.error(`fnspec: ${message}`)
    this.said.add(message)
  }
}

/** Generated code tends to start alike, so its end is shown too. */
export function excerptOf(code: string): string {
  const line = code.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  const cut = LONGEST_SHOWN * 0.7
  return line.length > LONGEST_SHOWN
    ? `${line.slice(0, cut)} … ${line.slice(cut - LONGEST_SHOWN)}`
    : line
}
