// `record --markup`: its run, and what it says about the templates.
import { basename, extname, resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import { grouped } from '@fnspec/core'
import { picomatch } from '@fnspec/libraries'
import {
  Refusal,
  TEMPLATE_FILE,
  recordMarkup,
  type Delimiters,
  type MarkupResult,
} from '@fnspec/markup'
import { findFiles, isFile, matchersOf, toPosix } from '@fnspec/project'
import type { Capture } from '@fnspec/recorder'
import { UsageError, type Arguments } from '../command.ts'
import { Progress, count, printDiagnostics, shortPlace } from '../terminal.ts'
import type { Observations } from './observations.ts'

const MOST_GUESSES = 20

/** Nothing if it failed, and has said why. */
export async function captureInMarkup(
  args: Arguments,
  out: string,
  observations: Observations,
): Promise<Capture | undefined> {
  if (args.positionals.length) {
    throw new UsageError(
      `--markup runs no command, but \`${args.positionals[0]}\` follows it. Put a glob in quotes, so that the shell leaves it alone.`,
    )
  }
  if (args.has('browser')) {
    throw new UsageError('--markup starts a browser itself. Leave --browser out.')
  }
  if (!args.has('mount')) {
    throw new UsageError('--markup needs --mount, the file that hands an element to the library.')
  }
  const mount = existing(args.value('mount')!)
  const scripts = args.list('script').map(existing)
  const delimiters = args.list('server').map(delimitersOf)
  const templates = [
    ...new Set((await Promise.all(args.list('markup').map(templatesAt))).flat()),
  ].toSorted()

  if (!delimiters.length) pointOutEndings(templates)

  const driver = new Driver()
  const progress = new Progress()
  const onProgress = (verb: string, done: number, total: number): void =>
    progress.log(
      () =>
        `${verb} ${grouped(done + 1)}/${count(total, verb === 'Reading' ? 'template' : 'element')}`,
    )
  const settings = {
    templates,
    delimiters,
    mount,
    scripts,
    out,
    only: args.list('only'),
    onProgress,
  }
  const result = await recordMarkup(settings, observations, driver)
    .finally(() => progress.clear())
    .catch((error) => {
      if (!(error instanceof Refusal)) throw error
      console.error(`fnspec: ${error.message}`)
    })

  const { diagnostics } = driver.report
  const gapCount = diagnostics.filter(({ code }) => code === 'uncovered-markup').length
  printDiagnostics(diagnostics)
  if (!result) return undefined
  if (!result.callCount) {
    return void console.error(`fnspec: ${whyNothing(result, templates.length)}`)
  }
  if (!args.has('check')) pointOutGuesses(result)
  const accepted = result.allowedCount
    ? ` Comments accept ${count(result.allowedCount, 'uncovered place')}.`
    : ''
  const uncovered = gapCount
    ? ` ${count(gapCount, 'place')} ${gapCount === 1 ? 'is' : 'are'} not covered.`
    : ''
  console.log(`Read ${count(templates.length, 'template')}.${uncovered}${accepted}`)
  return {
    status: 0,
    wasInterrupted: false,
    wasWatched: true,
    hasLosses: false,
    hasGaps: gapCount > 0,
  }
}

function existing(path: string): string {
  if (!isFile(path)) throw new UsageError(`${path} is no file.`)
  return resolve(path)
}

function delimitersOf(pair: string): Delimiters {
  const [open, close, more] = pair.trim().split(/\s+/)
  if (open && close && !more) return [open, close]
  throw new UsageError(
    `--server takes two delimiters with a space between them, as in '{{ }}', not '${pair}'.`,
  )
}

/** A folder stands for all the templates in it. */
async function templatesAt(glob: string): Promise<string[]> {
  if (isFile(glob)) return [resolve(glob)]
  const { base, isGlob } = picomatch().scan(toPosix(glob), { unescape: true })
  const all = await findFiles(resolve(base), [isGlob ? /./ : TEMPLATE_FILE], {
    passedOver: /^(?:node_modules|\.git)$/,
  })
  const files = isGlob ? all.filter(matchersOf(glob, process.cwd())[0]!) : all
  if (!files.length) throw new UsageError(`--markup ${glob} finds no template.`)
  return files
}

function pointOutEndings(templates: readonly string[]): void {
  const endings = new Set(
    templates
      .filter((file) => !TEMPLATE_FILE.test(file))
      .map((file) => extname(file) || basename(file)),
  )
  if (!endings.size) return
  console.error(
    `fnspec: ${[...endings].join(', ')} is read as plain HTML. If a server writes into it, name the delimiters with --server.`,
  )
}

function whyNothing({ firstError }: MarkupResult, templates: number): string {
  const cause = firstError
    ? `The mount file threw: ${firstError}`
    : 'The mount file has to hand its argument to the library, and that has to be imported there or given with --script.'
  return `no element of ${count(templates, 'template')} made a library call Function, so nothing was recorded. ${cause}`
}

function pointOutGuesses({ guesses }: MarkupResult): void {
  const lines = [...new Set(guesses)].map(
    ({ piece, code }) =>
      `\n  ${shortPlace(piece.places[0]!)}: ${code.replace(/\s+/g, ' ')} in ${piece.label}`,
  )
  const more =
    lines.length > MOST_GUESSES ? `\n  and ${grouped(lines.length - MOST_GUESSES)} more` : ''
  if (!lines.length) return
  console.log(
    `The server is taken to write a number here. Anything else, even \`true\`, will be a miss:${lines.slice(0, MOST_GUESSES).join('')}${more}\n`,
  )
}
