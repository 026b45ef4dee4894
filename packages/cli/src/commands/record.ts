import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { loadSpecFile, nodeContext } from '@fnspec/compiler'
import { Report } from '@fnspec/core'
import { isSpecFile, reasonOf, writeAtomically } from '@fnspec/project'
import {
  captureCalls,
  mergeRecording,
  packageOfEntry,
  readRecording,
  type RecordedCall,
  type RecordedEntry,
} from '@fnspec/recorder'
import { startOf } from '@fnspec/text'
import { FINDINGS, OK, UsageError, isFailure, type Command } from '../command.ts'
import { count, printDiagnostics, shortPath } from '../terminal.ts'

export const record: Command = {
  usage: '--out FILE -- COMMAND...',
  about: 'Run a Node command, and save what its libraries pass to `Function` as a spec file',
  flags: {
    out: {
      value: 'FILE',
      about: 'The recording, such as vendor.fnspec.json. New calls are merged in',
    },
    only: { value: 'PACKAGES', isList: true, about: 'Record just these packages' },
    check: { about: 'Write nothing, and exit with 1 if the file lacks a call' },
  },
  literalAfter: 1,

  async run(args) {
    const out = args.value('out')
    if (out === undefined || !isSpecFile(out)) {
      throw new UsageError('--out needs a file whose name ends in .fnspec.json.')
    }
    if (!args.positionals.length) {
      throw new UsageError('give the command to run after `--`, as in `-- node warm-up.js`.')
    }
    const file = resolve(out)
    const report = new Report()
    const existing = existsSync(file) ? readRecording(file, report) : undefined
    if (report.errorCount) return failWith(report)

    const { status, calls, wasWatched } = await captureCalls(
      args.positionals,
      args.list('only'),
    ).catch((error: unknown) => {
      throw new UsageError(`can't run \`${args.positionals[0]}\`: ${reasonOf(error)}.`)
    })
    if (status !== 0) {
      console.error(`fnspec: the command exited with ${status}, so nothing was recorded.`)
      return status
    }

    const only = args.list('only')
    const expectsCalls = existing?.entries.some(
      (entry) => !only.length || only.includes(packageOfEntry(entry)!),
    )
    if (!wasWatched || (args.has('check') && expectsCalls && !calls.length)) {
      console.error(
        `fnspec: ${wasWatched ? 'the command made no call of Function' : 'the command started no Node process that fnspec could watch'}, so nothing was ${args.has('check') ? 'checked' : 'recorded'}. If it runs through a tool that filters the environment, let NODE_OPTIONS pass.`,
      )
      return FINDINGS
    }

    const { text, added } = mergeRecording(existing, portable(calls))
    if (args.has('check')) {
      console.log(
        added.length
          ? `${out} lacks ${summary(added)}\nRun the same command without --check.`
          : `${out} has every function that the command made.`,
      )
      return added.length ? FINDINGS : OK
    }
    try {
      if (added.length || !existsSync(file)) writeAtomically(file, text)
    } catch (error) {
      report.add('unwritable-file', startOf(file), reasonOf(error))
      return failWith(report)
    }
    console.log(
      added.length
        ? `Added to ${shortPath(file)} ${summary(added)}`
        : `Nothing new for ${shortPath(file)}.`,
    )

    const context = nodeContext()
    return loadSpecFile(file, context) ? OK : failWith(context.report)
  },
}

/** Code that names this folder would not match anywhere else, and would put the path into the file. */
function portable(calls: readonly RecordedCall[]): RecordedCall[] {
  const folder = JSON.stringify(process.cwd()).slice(1, -1)
  const isLocal = ({ body }: RecordedCall): boolean => folder.length > 1 && body.includes(folder)
  for (const name of new Set(calls.filter(isLocal).map((call) => call.package))) {
    console.error(`fnspec: code from ${name} holds an absolute path, and was left out.`)
  }
  return calls.filter((call) => !isLocal(call))
}

function summary(entries: readonly RecordedEntry[]): string {
  const counts = new Map<string, number>()
  for (const { 'x-package': name } of entries) counts.set(name, (counts.get(name) ?? 0) + 1)
  const lines = [...counts.keys()].toSorted().map((name) => `\n  ${name}: ${counts.get(name)}`)
  return `${count(entries.length, 'function')}:${lines.join('')}`
}

function failWith({ diagnostics }: Report): number {
  printDiagnostics(diagnostics.filter(isFailure))
  return FINDINGS
}
