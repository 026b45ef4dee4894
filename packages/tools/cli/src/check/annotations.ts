import { relative, resolve } from 'node:path'
import type { Diagnostic } from '@fnspec/core'
import { toPosix } from '@fnspec/project'
import { shortPath } from '../terminal.ts'

/** A workflow command of GitHub Actions. The log shows only its message, so that has the place too. */
export function annotationOf({
  severity,
  file,
  line,
  column,
  code,
  message,
  hint,
}: Diagnostic): string {
  // A step may run in any folder, but GitHub knows a file by its path in the repository.
  const path = toPosix(relative(process.env.GITHUB_WORKSPACE ?? '', resolve(file)))
  const properties = Object.entries({ file: path, line, col: column, title: `fnspec ${code}` }).map(
    ([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  )
  const text = `${shortPath(file)}:${line}:${column}: ${message}${hint ? `\n${hint}` : ''}`
  return `::${severity} ${properties.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`
}
