import { Sightings, sightingOf, type Recording, type ReportedCall } from '@fnspec/recorder'
import { paint } from '../terminal.ts'

const LONGEST_SHOWN = 100

const LEFT_OUT = {
  'holds a path': 'holds an absolute path, and was left out',
  'not an expression': 'was passed to eval but is not one expression, and was left out',
}

/** Takes in the calls of a run, and tells the user what stands out about them. */
export class Observations {
  readonly sightings: Sightings
  private readonly said = new Set<string>()
  private readonly probing = new Set<string>()
  private readonly generating = new Set<string>()

  /** With `isLive`, each new call is shown as it comes. */
  constructor(
    recording: Recording | undefined,
    private readonly isLive: boolean,
  ) {
    this.sightings = new Sightings(recording)
  }

  readonly add = (reported: ReportedCall): void => {
    const name = reported.package
    const sighting = sightingOf(reported)
    if (sighting === 'idiom') return
    if (typeof sighting === 'string') {
      return this.sayOnce(`code from ${name} ${LEFT_OUT[sighting]}.`)
    }

    ;(reported.isProbe ? this.probing : this.generating).add(name)
    if (this.sightings.add(sighting) && this.isLive) {
      console.log(`${paint('green', '+')} ${paint('bold', name)}  ${excerptOf(sighting.call.body)}`)
    }
    if (reported.wasBlocked) {
      this.sayOnce(
        `a policy kept ${name} from making new code. The call was seen, but the program may have stopped before its next ones. Add 'unsafe-eval' to script-src while you record, or record again until nothing is new.`,
      )
    }
  }

  pointOutProbes(): void {
    for (const name of [...this.probing].filter((one) => this.generating.has(one)).toSorted()) {
      console.log(
        `${name} first tests whether it may make code. A build fails that test, so that a library uses its fallback. If this one has none, give the plugin the option probes: ['${name}'].`,
      )
    }
  }

  private sayOnce(message: string): void {
    if (!this.said.has(message)) console.error(`fnspec: ${message}`)
    this.said.add(message)
  }
}

/** Generated code tends to start alike, so its end is shown too. */
function excerptOf(code: string): string {
  const line = code.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  const cut = LONGEST_SHOWN * 0.7
  return line.length > LONGEST_SHOWN
    ? `${line.slice(0, cut)} … ${line.slice(cut - LONGEST_SHOWN)}`
    : line
}
