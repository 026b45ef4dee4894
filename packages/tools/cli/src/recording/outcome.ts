// What `record` does once its run has ended.
import { resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import { Report } from '@fnspec/core'
import { writeAll } from '@fnspec/project'
import {
  explainMisses,
  mergeRecording,
  readRecording,
  sinkOf,
  type Changes,
  type Entry,
  type Recording,
  type Sighting,
} from '@fnspec/recorder'
import { startOf } from '@fnspec/text'
import { FINDINGS, OK, isFailure } from '../command.ts'
import { count, printDiagnostics, shortPath, shortPlace } from '../terminal.ts'
import { excerptOf } from './observations.ts'

/** For each package. Each is compared with all of its entries. */
const MOST_EXPLAINED = 3

/** What a run would do to a recording. */
export interface Revision extends Changes {
  readonly out: string
  readonly existing: Recording | undefined
  readonly dropped: readonly Entry[]
}

/** `subject` ends the sentence that says that all is well. */
export function check(revision: Revision, subject: string, isWhole: boolean): number {
  const { out, added, dropped, opened, existing } = revision
  if (!added.length && !dropped.length && !opened.length) {
    console.log(`${out} ${isWhole ? 'has' : 'does not have'} every function that ${subject}.`)
    return isWhole ? OK : FINDINGS
  }
  if (added.length) console.log(`${out} lacks ${summary(added)}`)
  for (const line of [...placesOf(added), ...differencesOf(added, existing)]) console.log(line)
  if (opened.length) console.log(`${out} has closed strings in ${summary(opened)}`)
  if (dropped.length) console.log(`${out} no longer needs ${summary(dropped)}`)
  console.log('Run the same command without --check.')
  return FINDINGS
}

export function save(revision: Revision): number {
  const { existing, added, dropped, opened } = revision
  const file = resolve(revision.out)
  const driver = new Driver()
  const text = mergeRecording(existing, revision, dropped)
  const isChanged = text !== existing?.source.text
  const failure = isChanged ? writeAll([{ file, content: text }]) : undefined
  if (failure) {
    driver.report.add('unwritable-file', startOf(file), failure.reason)
    return failWith(driver.report)
  }

  const name = shortPath(file)
  if (added.length) console.log(`Added to ${name} ${summary(added)}`)
  else console.log(existing ? `Nothing new for ${name}.` : `Wrote ${name}, with no entries.`)
  if (opened.length) console.log(`Opened the strings of ${summary(opened)}`)
  if (dropped.length) console.log(`Dropped from ${name} ${summary(dropped)}`)
  else if (existing && isChanged && !added.length && !opened.length) {
    console.log('Its versions are now up to date.')
  }
  warnOfSinks([...added, ...opened.map((entry): Entry => ({ ...entry, open: true }))], file)
  return driver.loadSpec(file) ? OK : failWith(driver.report)
}

export function failWith({ diagnostics }: Report): number {
  printDiagnostics(diagnostics.filter(isFailure))
  return FINDINGS
}

function warnOfSinks(sightings: readonly Sighting[], file: string): void {
  const report = new Report()
  let saved: readonly Entry[] | undefined
  for (const sighting of sightings) {
    const sink = sinkOf(sighting)
    if (!sink) continue
    const isIt = ({ call, open }: Entry): boolean => !!open && call.body === sighting.call.body
    const entryPlace = (): Entry['data']['place'] | undefined =>
      (saved ??= readRecording(file, new Driver())?.entries)?.find(isIt)?.data.place
    const place = sighting.origin ?? entryPlace()
    if (place) report.add('open-string-sink', place, sink)
  }
  printDiagnostics(report.diagnostics)
}

function placesOf(added: readonly Sighting[]): string[] {
  const lines = added.flatMap(({ origin }) =>
    origin ? `${shortPlace(origin)}: new in ${origin.label}: ${excerptOf(origin.code)}` : [],
  )
  return [...new Set(lines)]
}

function differencesOf(added: readonly Sighting[], existing: Recording | undefined): string[] {
  const unplaced = added.filter(({ origin }) => !origin)
  return [...new Set(unplaced.map((one) => one.package))].flatMap((name) => {
    const some = unplaced.filter((one) => one.package === name).slice(0, MOST_EXPLAINED)
    return explainMisses(some, existing?.entries ?? [])
  })
}

function summary(entries: readonly Sighting[]): string {
  const counts = new Map<string, number>()
  for (const { package: name } of entries) counts.set(name, (counts.get(name) ?? 0) + 1)
  const lines = [...counts.keys()].toSorted().map((name) => `\n  ${name}: ${counts.get(name)}`)
  return `${count(entries.length, 'function')}:${lines.join('')}`
}
