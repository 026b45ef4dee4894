import { Report } from '@fnspec/core'
import { findFiles, findUp } from '@fnspec/project'
import { Origins, scanFile } from '@fnspec/recorder'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'
import { isFolder, isOfFnspec } from '../inputs.ts'
import { adviceOn } from '../scanning/remedies.ts'
import { SOURCE, describe, type Use } from '../scanning/uses.ts'
import { count, paint, printDiagnostics, shortPath, withProgress } from '../terminal.ts'
import { findUncompiled } from '../uncompiled/find.ts'
import { KnownSpecs } from '../uncompiled/spec-data.ts'

/** Not declarations, which hold no code. */
const READ = /\.([cm]?js|html?)$|(?<!\.d(\.\w+)?)\.([cm]?ts|[jt]sx)$/

export const scan: Command = {
  usage: 'PATH...',
  about: 'List the uses of `eval` and `Function` with what each needs, and any uncompiled specs',
  flags: {
    allow: {
      value: 'PACKAGES',
      isList: true,
      about: 'List what is in these packages or spec files, but do not fail for it',
    },
  },

  async run(args) {
    const files = await scriptsIn(args.positionals)
    const allowed = args.list('allow')
    const report = new Report()
    const origins = new Origins()
    const known = await KnownSpecs.in(
      ['.', ...args.positionals].map((path) => findUp(path, 'package.json') ?? '.'),
    )
    const uses: Use[] = []
    const forRecording: string[] = []
    for (const file of withProgress('Scanning', files)) {
      // Source is meant to have macros.
      const { occurrences, isForRecording } = scanFile(file, report, (text, parse) =>
        SOURCE.test(file) || isOfFnspec(file) ? [] : findUncompiled(text, parse, known),
      )
      if (isForRecording && !isOfFnspec(file)) forRecording.push(file)
      for (const occurrence of occurrences) uses.push(await describe(occurrence, origins, allowed))
    }

    printDiagnostics(report.diagnostics)
    for (const group of new Set(uses.map((use) => use.group).toSorted())) {
      const texts = uses.filter((use) => use.group === group).map(({ text }) => text)
      console.log(`${paint('bold', group)}\n${texts.join('\n')}\n`)
    }
    if (forRecording.length) {
      console.log(
        `${shortPath(forRecording[0]!)} was made for recording, and must not ship. Build or rewrite it again, outside of \`fnspec record --browser\`.`,
      )
      return FINDINGS
    }

    const failing = uses.filter(
      ({ isAllowed, topic }) => !isAllowed && !topic.startsWith('possible'),
    )
    const calls = failing.flatMap(({ remedy, ...use }) => (remedy ? { remedy, ...use } : []))
    console.log([summary(uses, files.length), ...adviceOn(calls, args.positionals)].join('\n\n'))
    if (calls.length < failing.length) {
      console.log('Some specs or macros were not compiled. Run `npx fnspec init`, and build again.')
    }
    if (allowed.length && failing.some(({ owner }) => !owner)) {
      console.log('--allow needs source maps, to tell which package a call is in.')
    }
    return failing.length || report.errorCount ? FINDINGS : OK
  },
}

async function scriptsIn(paths: readonly string[]): Promise<string[]> {
  if (!paths.length) throw new UsageError('name the folder that holds the scripts, such as `dist`.')
  const lists = paths.map((path) =>
    isFolder(path) ? findFiles(path, [READ], { passedOver: /^\.git$/ }) : [path],
  )
  const files = (await Promise.all(lists)).flat().toSorted()
  if (files.length) return files
  throw new UsageError(`there is no JavaScript in ${paths.join(', ')}. Build the project first.`)
}

function summary(uses: readonly Use[], files: number): string {
  const calls = uses.filter(({ topic }) => topic === 'call')
  const allowed = calls.filter(({ isAllowed }) => isAllowed).length
  const possible = uses.filter(({ topic }) => topic === 'possible call').length
  const found = calls.length ? count(calls.length, 'use') : possible ? 'no certain use' : 'no use'
  return (
    `Found ${found} of eval or Function in ${count(files, 'file')}${allowed ? `, ${allowed} allowed` : ''}.` +
    (possible
      ? ` ${possible} more ${possible === 1 ? 'is' : 'are'} possible, which only a run can tell.`
      : '')
  )
}
