import type { Source } from '@fnspec/text'
import type * as Csv from 'csv-parse/sync'
import type * as Yaml from 'js-yaml'
import type { Report } from '../diagnostics/report.ts'
import type { Data } from '../model/data.ts'
import { decode } from './decode.ts'
import { readJson } from './json.ts'
import type { Reading } from './reading.ts'
import { readTable } from './table/table.ts'
import { readYaml } from './yaml/yaml.ts'

/** Handed in, so that each is loaded only once a file needs it. */
export interface Parsers {
  yaml(): typeof Yaml
  csv(): typeof Csv
}

/** The contents of a file as data. Its name tells the format. */
export function readData(
  input: string | Uint8Array,
  name: string,
  reading: Reading,
  parsers: Parsers,
  report: Report,
): Data | undefined {
  const format = formatOf(name, !!reading.expect)
  const source = decode(input, { name, format }, report)
  if (!source) return undefined
  switch (format) {
    case 'json':
      return readJson(source, reading, report)
    case 'yaml':
      return readYaml(source, reading, parsers.yaml(), report)
    case 'table':
      return readTable(source, reading, parsers.csv(), report)
  }
}

export function formatOf(name: string, mayBeTable: boolean): NonNullable<Source['format']> {
  if (/\.ya?ml$/i.test(name)) return 'yaml'
  return mayBeTable && /\.[ct]sv$/i.test(name) ? 'table' : 'json'
}
