import type { Place } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Data } from '../model/data.ts'
import type { Reading } from '../read/reading.ts'

/** Reads the file that a spec names, relative to the file that holds the spec. */
export function readNamedFile(
  path: string,
  place: Place,
  reading: Reading,
  { platform, report }: Context,
  atRunTime: readonly [what: string, hint: string],
): Data | undefined {
  if (!platform) return void report.add('unavailable-at-run-time', place, ...atRunTime)
  return platform.readFile(specifierOf(path), place, reading)
}

/** A path may leave out its `./`. */
export function specifierOf(path: string): string {
  return /^\.{0,2}\/|^[a-z]:/i.test(path) ? path : `./${path}`
}
