import type { Source } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Data } from '../model/data.ts'
import { decode } from './decode.ts'
import { readJson } from './json.ts'
import type { Reading } from './reading.ts'
import { readTable } from './table/table.ts'
import { readYaml } from './yaml/yaml.ts'

/** The contents of a file as data. Its name tells the format. */
export function readData(
  input: string | Uint8Array,
  name: string,
  reading: Reading,
  context: Context,
): Data | undefined {
  const format = formatOf(name, !!reading.expect)
  const source = decode(input, { name, format }, context.report)
  if (!source) return undefined
  switch (format) {
    case 'json':
      return readJson(source, reading, context)
    case 'yaml':
      return readYaml(source, reading, context)
    case 'table':
      return readTable(source, reading, context)
  }
}

export function formatOf(name: string, mayBeTable: boolean): NonNullable<Source['format']> {
  if (/\.ya?ml$/i.test(name)) return 'yaml'
  return mayBeTable && /\.[ct]sv$/i.test(name) ? 'table' : 'json'
}
