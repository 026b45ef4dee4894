import { isAbsolute, relative } from 'node:path'
import { styleText } from 'node:util'
import { formatDiagnostic, grouped, type Diagnostic } from '@fnspec/core'
import { toPosix } from '@fnspec/project'
import { positionOf, type Place } from '@fnspec/text'

export function paint(style: 'red' | 'yellow' | 'green' | 'bold' | 'dim', text: string): string {
  const { stdout } = process
  return stdout.isTTY && stdout.hasColors() ? styleText(style, text) : text
}

export function shortPath(file: string): string {
  return toPosix(isAbsolute(file) ? relative('', file) : file)
}

export function shortPlace(place: Place): string {
  const { line, column } = positionOf(place)
  return `${shortPath(place.source.name)}:${line + 1}:${column + 1}`
}

export function count(number: number, noun: string): string {
  return `${grouped(number)} ${noun}${number === 1 ? '' : 's'}`
}

export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  print: (text: string) => void = console.log,
): void {
  for (const diagnostic of diagnostics) {
    const colour = diagnostic.severity === 'error' ? 'red' : 'yellow'
    const text = formatDiagnostic({
      ...diagnostic,
      file: shortPath(diagnostic.file),
      frame: diagnostic.frame,
    })
      .replace(
        /^(.*?:\d+:\d+:) (\w+:)/,
        (_, place: string, severity: string) =>
          `${paint('bold', place)} ${paint(colour, severity)}`,
      )
      .replace(/(?<=^ +\| +)\^$/gm, paint(colour, '^'))
    print(`${text}\n`)
  }
}

const QUIET_MS = 700
const REDRAW_MS = 100
const LOG_MS = 5000

/** One line on a terminal, once the work has taken long enough to wonder about. */
export class Progress {
  private readonly started = Date.now()
  private logged = this.started
  private isShown = false

  show(text: string, atOnce: boolean = false): void {
    if (!process.stderr.isTTY || (!atOnce && Date.now() - this.started < QUIET_MS)) return
    process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`)
    this.isShown = true
  }

  /** For many small steps. A log that is no terminal gets a line now and then too. */
  log(describe: () => string): void {
    const { isTTY } = process.stderr
    if (Date.now() - this.logged < (isTTY ? REDRAW_MS : LOG_MS)) return
    this.logged = Date.now()
    if (isTTY) this.show(describe())
    else console.error(describe())
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K')
    this.isShown = false
  }
}

export function* withProgress(verb: string, files: readonly string[]): Iterable<string> {
  const progress = new Progress()
  for (const [index, file] of files.entries()) {
    progress.show(`${verb} ${index + 1}/${files.length} ${shortPath(file)}`)
    yield file
  }
  progress.clear()
}
