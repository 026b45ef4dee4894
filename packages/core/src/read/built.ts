import type { Source } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Data } from '../model/data.ts'
import { readValue } from './value.ts'

/** Reads what a builder returned. */
export function readBuilt(
  value: unknown,
  call: NonNullable<Source['call']>,
  context: Context,
): Data | undefined {
  if (!(value instanceof Promise)) {
    return readValue(value, { name: call.place.source.name, call }, context)
  }
  value.catch(() => {})
  return void context.report.add('builder-failed', call.place, call.name, 'it returned a promise.')
}

/** The message of what a builder threw, and those frames of the stack that lie in its own files. */
export function explainFailure(error: unknown, { platform }: Context): string {
  if (!(error instanceof Error)) return String(error)
  const files = [...platform!.filesRead]
  const frames = (error.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && files.some((file) => line.includes(file)))
  return [error.message, ...frames].join('\n')
}
