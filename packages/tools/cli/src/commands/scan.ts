import { Report } from '@fnspec/core'
import { SPECS, findFiles, findUp, isInstalled, packageOf } from '@fnspec/project'
import { Origins, scanFile, type CallKind, type Occurrence } from '@fnspec/recorder'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'
import { isFolder } from '../inputs.ts'
import { count, paint, printDiagnostics, shortPath, withProgress } from '../terminal.ts'
import { findUncompiled, type Uncompiled } from '../uncompiled/find.ts'
import { KnownSpecs } from '../uncompiled/spec-data.ts'

/** What an occurrence's excerpt does not show. */
const NOTES: Partial<Record<CallKind, string>> = {
  passed: 'The constructor is passed as a value.',
  idiom: 'This only fetches the global object. A build with the `recorded` option rewrites it.',
  'direct eval': 'A direct eval sees the variables around it, and cannot be precompiled.',
  'in a string': 'This stands in a script that is held in a string, and cannot be precompiled.',
  'in a page': 'A script in a page is not bundled. Move it into a module.',
}
const RECORDABLE: readonly unknown[] = ['Function', 'indirect eval', 'passed']

const UNCOMPILED: Record<Uncompiled['is'], string> = {
  macro: 'This macro was not compiled, and throws when it is called.',
  spec: 'This is a spec as raw data, where a function should be.',
  import: 'This imports a spec file that was not compiled.',
}
const POSSIBLE = 'This looks like a spec as raw data, but is in none of the spec files here.'

const COPIED = 'This file is copied into the build as it is, and cannot be precompiled.'

interface Use {
  readonly group: string
  readonly text: string
  readonly hasOrigin: boolean
  readonly isAllowed: boolean
  readonly isRecordable: boolean
  readonly topic: 'call' | 'uncompiled' | 'possible'
}

export const scan: Command = {
  usage: 'DIR',
  about: 'List what is left in a built bundle: uses of `eval` and `Function`, and uncompiled specs',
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
      const { occurrences, isForRecording } = scanFile(file, report, (text, parse) =>
        isInstalled(file) && packageOf(file).name === 'fnspec'
          ? []
          : findUncompiled(text, parse, known),
      )
      if (isForRecording) forRecording.push(file)
      for (const occurrence of occurrences) uses.push(await describe(occurrence, origins, allowed))
    }

    printDiagnostics(report.diagnostics)
    for (const group of new Set(uses.map((use) => use.group).toSorted())) {
      const texts = uses.filter((use) => use.group === group).map(({ text }) => text)
      console.log(`${paint('bold', group)}\n${texts.join('\n')}\n`)
    }
    const failing = uses.filter(({ isAllowed, topic }) => !isAllowed && topic !== 'possible')
    if (forRecording.length) {
      console.log(
        `${shortPath(forRecording[0]!)} was made for recording, and must not ship. Build again, outside of \`fnspec record --browser\`.`,
      )
      return FINDINGS
    }
    const isCall = ({ topic }: Use): boolean => topic === 'call'
    console.log(summary(uses.filter(isCall).length, failing.filter(isCall), files.length))
    if (!failing.every(isCall)) {
      console.log('Some specs or macros were not compiled. Run `npx fnspec init`, and build again.')
    }
    if (allowed.length && failing.some(({ hasOrigin }) => !hasOrigin)) {
      console.log('--allow needs source maps, to tell which package a call is in.')
    }
    return failing.length || report.errorCount ? FINDINGS : OK
  },
}

async function scriptsIn(paths: readonly string[]): Promise<string[]> {
  if (!paths.length) throw new UsageError('name the folder that holds the bundle, such as `dist`.')
  const lists = paths.map((path) =>
    isFolder(path) ? findFiles(path, [/\.([cm]?js|html)$/], { passedOver: /^\.git$/ }) : [path],
  )
  const files = (await Promise.all(lists)).flat().toSorted()
  if (files.length) return files
  throw new UsageError(`there is no JavaScript in ${paths.join(', ')}. Build the project first.`)
}

async function describe(
  occurrence: Occurrence<CallKind | Uncompiled>,
  origins: Origins,
  allowed: readonly string[],
): Promise<Use> {
  const { file, line, column, original, excerpt, kind } = occurrence
  const copy = original ? undefined : await origins.ofCopy(file)
  const origin = copy ?? (original && (await origins.of(original)))
  const left = typeof kind === 'string' ? undefined : kind
  const specFile = left?.file && shortPath(left.file)
  const isAllowed = [origin?.package, specFile].some((name) => name && allowed.includes(name))
  const isPossible = left && !left.isCertain && !SPECS.test(original?.path ?? '')
  const owner = origin ? (origin.isOwn ? 'your own code' : origin.package) : 'no source map'
  const built = `${shortPath(file)}:${line}:${column}`
  const at = copy ? occurrence : original
  const place = origin
    ? `${origin.shown}:${at!.line}:${at!.column}  ${paint('dim', `(${built})`)}`
    : built
  const note = left
    ? (isPossible ? POSSIBLE : UNCOMPILED[left.is]) + (specFile ? ` It is from ${specFile}.` : '')
    : copy
      ? COPIED
      : NOTES[kind as CallKind]
  return {
    group: isAllowed ? `${owner} (allowed)` : owner,
    text: `  ${place}\n    ${excerpt}${note ? `\n    ${paint('dim', note)}` : ''}`,
    hasOrigin: !!origin,
    isAllowed,
    isRecordable: !copy && RECORDABLE.includes(kind),
    topic: isPossible ? 'possible' : left ? 'uncompiled' : 'call',
  }
}

function summary(total: number, failing: readonly Use[], files: number): string {
  const allowed = total - failing.length
  const recordable = failing.filter(({ isRecordable }) => isRecordable).length
  const which = recordable === failing.length ? (recordable === 1 ? 'it' : 'them') : `${recordable}`
  return (
    `Found ${total ? count(total, 'use') : 'no use'} of eval or Function in ${count(files, 'file')}` +
    (allowed ? `, ${allowed} allowed.` : '.') +
    (recordable ? ` \`fnspec record\` can precompile ${which}.` : '')
  )
}
