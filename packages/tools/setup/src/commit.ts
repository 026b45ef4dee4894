import { writeAll } from '@fnspec/project'
import type { Change } from './change-set.ts'

/** Writes all the changes, or none. Gives the one that failed, with the reason. */
export function commit(changes: readonly Change[]): { file: string; reason: string } | undefined {
  return writeAll(changes.map(({ file, after }) => ({ file, content: after })))
}
