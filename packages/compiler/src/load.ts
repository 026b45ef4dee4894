import { analyse, type Collection, type Context, type Data, type Report } from '@fnspec/core'
import { reasonOf } from '@fnspec/project'
import { startOf } from '@fnspec/text'
import { readBytes } from './bytes.ts'
import { readContents } from './read.ts'

/** The functions of a spec file, or nothing if it has errors. `bytes` spares reading it again. */
export function loadSpecFile(
  file: string,
  context: Context,
  bytes?: Uint8Array,
): Collection | undefined {
  const { report } = context
  const errorsBefore = report.errorCount
  const data = readSpecFile(file, report, bytes)
  const collection = data && analyse(data, context)
  return report.errorCount === errorsBefore ? collection : undefined
}

export function readSpecFile(
  file: string,
  report: Report,
  bytes?: string | Uint8Array,
): Data | undefined {
  report.budget.reset()
  try {
    bytes ??= readBytes(file)
  } catch (error) {
    report.add('unreadable-file', startOf(file), file, reasonOf(error))
    return undefined
  }
  return readContents(bytes, file, { role: 'specs' }, report)
}
