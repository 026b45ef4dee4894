import type { Context } from '../context.ts'
import { stringOf, toValue, type Data, type ObjectData, type StringData } from '../model/data.ts'
import { explainFailure, readBuilt } from '../read/built.ts'
import type { Expectations } from '../read/reading.ts'
import { allowIn, allowingInFiles, applyAllow } from './allow.ts'
import { expectationsOf, isTable, reportTableKeys } from './columns.ts'
import { conform } from './conform.ts'
import { readNamedFile, specifierOf } from './files.ts'
import { BUILT } from './format.ts'

const AT_RUN_TIME = ['A builder', 'Call it yourself, and pass what it returns.'] as const

/** Runs the builder that a spec names, and gives what that returned. */
export function runBuilder(given: Data, context: Context): Data | undefined {
  const { report, platform } = context
  const errorsBefore = report.errorCount
  const spec = conform(given, BUILT, 'A spec', report) as ObjectData
  const allowed = applyAllow(spec, report)
  const builder = spec.entries.get('builder')?.data as StringData | undefined
  if (!builder) return undefined
  if (!platform) return void report.add('unavailable-at-run-time', builder.place, ...AT_RUN_TIME)
  const input = inputOf(spec, allowingInFiles(allowed, context))
  if (report.errorCount > errorsBefore) return undefined

  const call = { place: builder.place, name: stringOf(builder) }
  let value: unknown
  try {
    const build = platform.loadBuilder(specifierOf(call.name), call.place.source.name).default
    if (typeof build !== 'function') throw new Error('its default export is not a function.')
    value = input ? build(toValue(input)) : build()
  } catch (error) {
    return void report.add('builder-failed', call.place, call.name, explainFailure(error, context))
  }
  const built = readBuilt(value, call, context)
  if (built) allowIn(built, allowed, report)
  return built
}

function inputOf({ entries }: ObjectData, context: Context): Data | undefined {
  const name = entries.get('input')?.data as StringData | undefined
  const expect = (): Expectations => expectationsOf(entries)
  const data =
    name &&
    readNamedFile(stringOf(name), name.place, { role: 'document', expect }, context, AT_RUN_TIME)
  if (!name || (data && !isTable(data))) reportTableKeys(entries, context.report)
  return data
}
