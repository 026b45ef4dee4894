// What the playground writes for the user: the arguments of a call, and a spec for a document.

import {
  examplesOf,
  formatPath,
  itemsOf,
  languageGlobals,
  memberOf,
  openParameters,
  toValue,
  type Collection,
  type Exported,
  type Leftover,
} from '@fnspec/core'
import { parseFragment, resolveNames } from '@fnspec/syntax'
import { endingOf, type Work } from '../work.ts'

/** Those of its first example. Code in a table gets the row that it stands in. */
export function argumentsFor({ fn, path }: Exported, { document }: Collection): string {
  const given = examplesOf(fn)
    .map((one) => memberOf(one, 'args'))
    .find(Boolean)
  const [, index, column, deeper] = path
  const row =
    document?.data.kind === 'array' &&
    typeof index === 'number' &&
    deeper === undefined &&
    document.data.items[index]
  let values = itemsOf(given).map(toValue)
  if (!given && row && row.kind === 'object') {
    const { [column!]: _code, ...cells } = toValue(row) as Record<string, unknown>
    const parameters = openParameters(fn)
    // A parameter is a column, or else the first is the whole row.
    const isColumn = ({ name }: { name: string | undefined }): boolean =>
      Object.hasOwn(cells, name ?? '')
    values = parameters
      .slice(0, Math.max(parameters.findLastIndex(isColumn), 0) + 1)
      .map((one, at) => (isColumn(one) ? cells[one.name!] : at ? null : cells))
  }
  if (!values.length && fn.template.spec.context) values = [{}]
  return values.map((value) => JSON.stringify(value)).join(', ')
}

const DELIMITERS = [
  ['{{', '}}'],
  ['${', '}'],
  ['<%=', '%>'],
] as const

/** A rule for each key under which some string looks like code. */
export function adopt({ spec: text, files }: Work, leftovers: readonly Leftover[]): Work {
  const byKey = new Map<string, string[]>()
  for (const { path, original } of leftovers) {
    const key = path.findLast((step) => typeof step === 'string')
    const at = key === undefined ? '$..*' : formatPath([key]).replace(/^\$\.?/, () => '$..')
    byKey.set(at, [...(byKey.get(at) ?? []), original])
  }
  const rules = Array.from(byKey.size ? byKey : [['$..code', []] as const], ([at, strings]) => {
    const has = (test: (one: string) => boolean): boolean =>
      strings.length > 0 && strings.every(test)
    const between = DELIMITERS.find(([open]) => has((one) => one.includes(open)))
    let kind = strings.some((one) => /\breturn\b/.test(one)) ? 'body' : 'script'
    if (has((one) => /^\s*(?:async\s*)?(?:function\b|[\w\s,()]+=>)/.test(one))) kind = 'function'
    const codes = between
      ? strings.flatMap((one) =>
          one
            .split(between[0])
            .slice(1)
            .map((part) => part.split(between[1])[0]!),
        )
      : strings
    const names = between || kind !== 'function' ? [...new Set(codes.flatMap(freeNamesOf))] : []
    const lines = [
      `at: ${/^[$.\w]+$/.test(at) ? at : JSON.stringify(at)}`,
      `as: ${between ? 'expression' : kind}`,
      ...(between ? [`between: ['${between.join("', '")}']`] : []),
      ...(names.length ? [`context: [${names.join(', ')}]`] : []),
    ]
    return `  - ${lines.join('\n    ')}\n`
  })

  let name = `document.${endingOf(text)}`
  while (files.some(([other]) => other === name)) name = `new-${name}`
  const spec = `# The first argument of each function has the names in \`context\`.\ndocument: ${name}\nrules:\n${rules.join('')}`
  return { spec, files: [...files, [name, text]], callee: '', args: '' }
}

function freeNamesOf(code: string): string[] {
  const { node } = parseFragment(`async () => {${code}\n}`, { typescript: false, strict: false })
  const uses = node ? resolveNames(node).references.filter(({ variable }) => !variable) : []
  return uses.map((use) => use.node.name).filter((name) => !languageGlobals().includes(name))
}
