import { lineTextOf, positionOf, type Place, type Source } from '@fnspec/text'
import { MAX_DIAGNOSTICS } from '../limits.ts'
import { Allowance } from './allowance.ts'
import { catalogue, type Code, type Details } from './catalogue.ts'
import { FnspecError, type Diagnostic } from './diagnostic.ts'
import { codeFrame } from './frame.ts'
import { nearest } from './suggest.ts'
import type { Severity } from './wording.ts'

/** Each suggestion scans every candidate, so without a bound a large broken file would be quadratic. */
const MOST_SUGGESTIONS = 100

/** The right spelling of what was typed at a place, or just inside the quote that stands there. */
export interface Correction {
  readonly place: Place
  readonly typed: string
  /** As a value, which may need escapes in that place. So a backslash is corrected to a backslash. */
  readonly meant: string
}

/** A problem, with what an editor needs besides its wording. */
export interface Finding {
  readonly diagnostic: Diagnostic
  readonly place: Place
  /** Before it was traced back to what the user typed. */
  readonly given: Place
  correction?: Correction
}

/** Collects the problems of one compilation, so that all of them are shown at once. */
export class Report {
  /** Counts repeats too, so a step can tell whether it failed by comparing before and after. */
  errorCount: number = 0
  /** Those among the errors that only the `strict` option makes so. */
  strictCount: number = 0
  private readonly counts = { error: 0, warning: 0 }
  private readonly found = new Map<string, Finding>()
  private latest: Finding | undefined
  private suggestions = 0

  constructor(private readonly allowances: Map<string, Allowance> = new Map()) {}

  /** An empty report, in which the same codes are allowed in the same places. */
  fork(): Report {
    return new Report(this.allowances)
  }

  add<C extends Code>(code: C, place: Place, ...details: Details<C>): void {
    this.addAs(catalogue[code].severity, code, place, ...details)
  }

  /** Gives the finding, unless it is allowed there, a repeat, or one too many. */
  addAs<C extends Code>(
    severity: Severity,
    code: C,
    given: Place,
    ...details: Details<C>
  ): Finding | undefined {
    const { word, severity: usual } = catalogue[code]
    this.latest = undefined
    if (this.allows(code, given)) return undefined
    if (severity === 'error') this.errorCount++
    if (severity !== usual) this.strictCount++
    if (this.counts[severity] === MAX_DIAGNOSTICS) return undefined
    const [wording, hint] = (word as (...details: unknown[]) => [string, string])(...details)
    const place = asTyped(given)
    const { part, call } = place.source
    const shown = call ? asTyped(call.place) : place
    const file = shown.source.name
    const { line, column } = positionOf(shown)

    let message = wording
    if (call) message = `In what \`${call.name}\` returned${whereInResult(place)}: ${wording}`
    else if (part) message = `In ${part}: ${wording}`

    // The rows of a family share their code, and so would repeat its problems.
    const key = `${file}:${line}:${column}:${message}`
    if (this.found.has(key)) return undefined
    this.counts[severity]++
    const diagnostic: Omit<Diagnostic, 'frame' | 'lineText'> = {
      code,
      severity,
      message,
      file,
      line: line + 1,
      column: column + 1,
      hint,
    }
    Object.defineProperties(diagnostic, {
      frame: { get: () => frameOf(place) },
      lineText: { get: () => lineTextOf(shown.source, line) },
    })
    this.latest = { diagnostic: diagnostic as Diagnostic, place: shown, given }
    this.found.set(key, this.latest)
    return this.latest
  }

  /** Keeps these codes from being reported in a part of a source, also those that were found already. */
  allow(codes: readonly string[], source: Source, start: number = 0, end: number = Infinity): void {
    for (const code of codes) {
      if (!this.allowances.has(code)) this.allowances.set(code, new Allowance())
      this.allowances.get(code)!.add(source, { start, end })
    }
  }

  allows(code: string, place: Place): boolean {
    return !!this.allowances.get(code)?.covers(place)
  }

  /** Notes the right spelling, if one is known, for the problem that was just added. */
  correct(place: Place, typed: string, meant: string | undefined): void {
    if (this.latest && meant !== undefined) this.latest.correction = { place, typed, meant }
  }

  suggest(word: string, candidates: Iterable<string>): string | undefined {
    return this.suggestions++ < MOST_SUGGESTIONS ? nearest(word, candidates) : undefined
  }

  get findings(): Finding[] {
    return [...this.found.values()].filter(
      ({ diagnostic, given }) => !this.allows(diagnostic.code, given),
    )
  }

  get diagnostics(): Diagnostic[] {
    return this.findings
      .map(({ diagnostic }) => diagnostic)
      .toSorted(
        (a, b) =>
          compare(a.severity, b.severity) ||
          compare(a.file, b.file) ||
          a.line - b.line ||
          a.column - b.column,
      )
  }

  throwIfFailed(dependencies?: string[]): void {
    if (this.errorCount) throw new FnspecError(this.diagnostics, dependencies)
  }
}

function asTyped(place: Place): Place {
  return place.source.traceBack?.(place.offset) ?? place
}

function whereInResult(place: Place): string {
  const { part, owner, text } = place.source
  const line = text.trim().includes('\n') && `line ${positionOf(place).line + 1}`
  const where = [line, owner && `the function \`${owner}\``].filter(Boolean).join(' of ')
  return `${part ? ` (${part})` : ''}${where && `, in ${where}`}`
}

function frameOf(place: Place): string {
  const { call, text } = place.source
  if (!call) return codeFrame(place)
  return codeFrame(asTyped(call.place)) + (text ? `\n  It returned:\n${codeFrame(place)}` : '')
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b)
}
