import type { Context } from '../context.ts'
import type { ObjectData, StringData } from '../model/data.ts'
import type { DocumentSpec, Rule } from '../model/document.ts'
import type { Expectations } from '../read/reading.ts'
import { expectationsOf, isTable, reportTableKeys } from './columns.ts'
import { readNamedFile } from './files.ts'
import { AT_RUN_TIME, rulesOf } from './rules.ts'

const NAME_IN_PATH = /\.([\p{ID_Continue}]+)|[[,]\s*(?:'([^']*)'|"([^"]*)")/gu

/** Reads the document and the rules that a spec names. */
export function toDocumentSpec(
  entries: ObjectData['entries'],
  context: Context,
): DocumentSpec | undefined {
  const name = entries.get('document')?.data as StringData | undefined
  const rules = rulesOf(entries.get('rules')?.data, context)
  const expected = expectationsOf(entries, namesInPaths(rules), namesInCode(rules))
  const expect = (): Expectations => expected
  const data = name && readNamedFile(name, { role: 'document', expect }, context, AT_RUN_TIME)
  if (data && !isTable(data)) reportTableKeys(entries, context.report)
  return data && { data, rules, typedColumns: new Set(expected.types.keys()) }
}

/** What the rules may call the columns of a table. */
function namesInPaths(rules: readonly Rule[]): string[] {
  return rules
    .flatMap(({ paths }) => paths)
    .flatMap(({ value }) =>
      Array.from(value.matchAll(NAME_IN_PATH), (groups) => groups.slice(1).join('')),
    )
}

function namesInCode(rules: readonly Rule[]): string[] {
  return rules
    .flatMap(({ spec: { args, context } }) => [
      ...args,
      ...(context === true ? [] : (context ?? [])),
    ])
    .flatMap(({ value }) => value.match(/(?<=^\s*|[,{]\s*)[\p{ID_Continue}$]+/gu) ?? [])
}
