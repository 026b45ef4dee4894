import type { Context } from '../context.ts'
import { stringOf, type Data, type StringData } from '../model/data.ts'
import type { Reading } from '../read/reading.ts'

/** Reads the file that a spec names, relative to the file that holds the spec. */
export function readNamedFile(
  name: StringData,
  reading: Reading,
  { platform, report }: Context,
  atRunTime: readonly [what: string, hint: string],
): Data | undefined {
  if (!platform) return void report.add('unavailable-at-run-time', name.place, ...atRunTime)
  return platform.readFile(specifierOf(name), name.place, reading)
}

/** A path may leave out its `./`. */
export function specifierOf(name: StringData): string {
  const path = stringOf(name)
  return /^\.{0,2}\/|^[a-z]:/i.test(path) ? path : `./${path}`
}
