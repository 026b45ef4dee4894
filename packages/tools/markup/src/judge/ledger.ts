import {
  isCall,
  isStray,
  sightingOf,
  type Observer,
  type ReportedCall,
  type Sighting,
} from '@fnspec/recorder'
import type { Listener } from '../browser/mounting.ts'
import { mayBeDirective } from '../read/element.ts'
import type { Hole, Piece, Pieces } from '../read/pieces.ts'
import type { Trial } from '../read/samples.ts'
import type { Gap } from './gaps.ts'
import { fillHoles } from './holes.ts'
import { Likeness, bare } from './likeness.ts'
import { flagsFor, isSureCode, markedCodeIn, prefixOf } from './suspects.ts'

/** Gives each call to the piece of a template that caused it, and finds the pieces that are not covered. */
export class Ledger implements Listener {
  /** The holes that are only guessed to be numbers. */
  readonly guesses: Hole[] = []
  callCount: number = 0
  firstError: string | undefined
  private readonly gaps: Gap[] = []
  /** The pieces that a valid call came from. */
  private readonly compiled = new Set<Piece>()
  private readonly failures: [Piece, Sighting, ReportedCall][] = []
  private readonly cutOff = new Set<Piece>()
  /** The values that were seen to be part of some code. */
  private readonly found = new Set<string>()
  private onPage: { trials: Trial[]; code: string[] } = { trials: [], code: [] }

  constructor(
    private readonly trials: readonly Trial[],
    private readonly pieces: Pieces,
    private readonly only: readonly string[],
    private readonly observer: Observer,
    private readonly onProgress: (done: number) => void,
  ) {}

  starts(index: number): void {
    this.onPage.trials.push(this.trials[index]!)
    this.onProgress(index)
  }

  reports(report: object, index: number | undefined): void {
    if (isStray(report)) return this.observer.addStray(report)
    if (!isCall(report) || (this.only.length && !this.only.includes(report.package))) return
    const trial = this.trials[index ?? -1]
    const given = trial && !report.isProbe ? sightingOf(report) : 'idiom'
    if (typeof given === 'string' || given.open) return this.observer.add(report)
    this.callCount++
    this.onPage.code.push(bare(report.body))

    const likeness = new Likeness(report.body)
    const piece = this.pieces.holesIn(report.body)[0]?.piece ?? likeness.closestOf(trial!.pieces)
    const { sighting, gaps, guesses } = fillHoles(given, this.pieces)
    const flags = piece.isAttribute && flagsFor(piece.values.join())
    if (flags) this.gaps.push({ piece, reason: 'syntax', detail: flags })
    this.gaps.push(...gaps)
    this.guesses.push(...guesses)
    if (!sighting) return

    const { source, offset } = piece.places[0]!
    const origin = { source, offset, label: piece.label, code: piece.code }
    if (sighting.failure) return void this.failures.push([piece, { ...sighting, origin }, report])
    if (piece.values.some((value) => likeness.holds(markedCodeIn(piece, value) ?? value))) {
      this.compiled.add(piece)
    }
    this.observer.keep({ ...sighting, origin }, report)
  }

  threw(error: string): void {
    this.firstError ??= error
  }

  stopped(index: number): void {
    const { pieces } = this.trials[index]!
    const directives = pieces.filter(({ label }) => mayBeDirective(label))
    // Each of several is also mounted alone.
    if (directives.length < 2) this.cutOff.add(directives[0] ?? pieces[0]!)
  }

  /** A library compiles the same code only once in a page, for whichever element has it first. */
  endsPage(): void {
    const code = this.onPage.code.join('\n')
    for (const piece of new Set(this.onPage.trials.flatMap(({ pieces }) => pieces))) {
      if (this.compiled.has(piece) || !piece.isAttribute || !mayBeDirective(piece.label)) continue
      for (const value of piece.values) {
        if (code.includes(bare(markedCodeIn(piece, value) ?? value))) this.found.add(value)
      }
    }
    this.onPage = { trials: [], code: [] }
  }

  /** Once all is mounted. */
  conclude(): Gap[] {
    const gaps = [...this.gaps]
    for (const [piece, sighting, report] of this.failures) {
      // A library may try one form of the code, and then another.
      if (this.compiled.has(piece)) this.observer.keep(sighting, report)
      else gaps.push({ piece, reason: 'invalid', detail: report.syntaxError! })
    }
    const prefixes = new Set([...this.compiled].flatMap(({ label }) => prefixOf(label) ?? []))
    prefixes.delete('data-')
    for (const piece of this.pieces.all()) {
      // In a tag, the syntax of a server is taken for attributes, and spoils those that follow.
      const flags = flagsFor(piece.label)
      if (flags) gaps.push({ piece, reason: 'syntax', detail: flags })
      const lacking = this.compiled.has(piece)
        ? []
        : piece.values.filter((one) => !this.found.has(one))
      if (lacking.length && this.cutOff.has(piece)) {
        gaps.push({ piece, reason: 'stopped', detail: '' })
      } else if (piece.isAttribute && lacking.some((value) => isSureCode(piece, value, prefixes))) {
        gaps.push({ piece, reason: 'not compiled', detail: '' })
      }
    }
    return gaps
  }
}
