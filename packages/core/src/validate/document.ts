import type { Context } from '../context.ts'
import { stringOf, toValue, type Data, type ObjectData, type StringData } from '../model/data.ts'
import type { DocumentSpec, Rule } from '../model/document.ts'
import type { Reading } from '../read/reading.ts'
import { expectationsOf, isTable, reportTableKeys } from './columns.ts'
import { readNamedFile } from './files.ts'
import { membersOf } from './members.ts'
import { AT_RUN_TIME, rulesOf } from './rules.ts'

const NAME_IN_PATH = /\.([\p{ID_Continue}]+)|[[,]\s*(?:'([^']*)'|"([^"]*)")/gu

/** Reads the documents and the rules that a spec names. */
export function toDocumentSpec({ entries }: ObjectData, context: Context): DocumentSpec {
  const { report, member } = context
  const errorsBefore = report.errorCount
  const rules = rulesOf(entries.get('rules')?.data, context)
  const option = entries.get('data')?.data
  const exportsData = !option || toValue(option) === true
  const isNameless = rules.every(({ name }) => !name) && report.errorCount === errorsBefore
  if (!exportsData && isNameless && context.platform) report.add('nothing-exported', option.place)

  const members = entries.has('documents') ? membersOf(entries, context) : undefined
  const given = (entries.get('document') ?? entries.get('documents'))?.data
  const paths = members?.map(({ path }) => path) ?? (given ? [stringOf(given as StringData)] : [])
  const expected = expectationsOf(entries, namesInPaths(rules), namesInCode(rules))
  const reading: Reading = { role: 'document', expect: () => expected }
  const documents = new Map<string, Data>()
  for (const path of members && member === null ? [] : paths) {
    const data = readNamedFile(path, given!.place, reading, context, AT_RUN_TIME)
    if (data) documents.set(path, data)
  }

  const isPartial = !!members && member !== undefined
  if (documents.size && !isPartial && ![...documents.values()].some(isTable)) {
    reportTableKeys(entries, report)
  }
  return {
    documents,
    members: typeof member === 'string' ? undefined : members,
    isPartial,
    rules,
    exportsData,
    typedColumns: new Set(expected.types.keys()),
  }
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
