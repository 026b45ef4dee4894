import { createRequire } from 'node:module'
import { readData, type Data, type Parsers, type Reading, type Report } from '@fnspec/core'

const PARSERS: Parsers = {
  yaml: () => createRequire(import.meta.url)('js-yaml'),
  csv: () => createRequire(import.meta.url)('csv-parse/sync'),
}

/** The contents of a JSON, YAML, CSV or TSV file as data. */
export function readContents(
  contents: string | Uint8Array,
  file: string,
  reading: Reading,
  report: Report,
): Data | undefined {
  return readData(contents, file, reading, PARSERS, report)
}
