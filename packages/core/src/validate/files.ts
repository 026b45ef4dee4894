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
  const path = stringOf(name)
  const specifier = /^\.{0,2}\/|^[a-z]:/i.test(path) ? path : `./${path}`
  return platform.readFile(specifier, name.place, reading)
}
