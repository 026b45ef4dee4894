import { existsSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { reasonOf, replaceFile, writeAtomically } from '@fnspec/project'
import type { Change } from './change-set.ts'

/** Writes all the changes. If one fails, those before it are taken back, and it is returned with the reason. */
export function commit(changes: readonly Change[]): { file: string; reason: string } | undefined {
  const undos: (() => void)[] = []
  for (const { file, before, after } of changes) {
    try {
      if (before === undefined) {
        const made = firstMissing(file)
        writeAtomically(file, after)
        undos.push(() => rmSync(made, { recursive: true, force: true }))
      } else {
        replaceFile(file, after)
        undos.push(() => replaceFile(file, before))
      }
    } catch (error) {
      for (const undo of undos.toReversed()) undo()
      return { file, reason: reasonOf(error) }
    }
  }
  return undefined
}

/** The file, or the outermost of the folders that have to be made for it. */
function firstMissing(path: string): string {
  return existsSync(dirname(path)) ? path : firstMissing(dirname(path))
}
