import { memberOf, membersOf, stringOf, type Data } from '@fnspec/core'
import { argumentsIn, spanOf, tokenAt, type Span } from '@fnspec/embedded'
import type { Place } from '@fnspec/text'
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver/node'
import { Draft } from '../draft/draft.ts'
import { mend } from '../draft/mend.ts'
import { specObjectsIn } from '../names/columns.ts'
import { rangeOf } from '../ranges.ts'
import { isOwner } from '../workspace/owners.ts'
import type { Workspace } from '../workspace/workspace.ts'

/** The functions, constants and rules of a file. It is only read, so errors in its specs take nothing away. */
export function outlineOf(file: string, workspace: Workspace): DocumentSymbol[] | undefined {
  const text = workspace.files.textOf(file)
  if (!isOwner(file, text)) return undefined
  const draft = mend(Draft.of(file, text))
  const isHere = ({ source }: Place): boolean => source.name === file && !source.call

  function symbol(
    name: string,
    kind: SymbolKind,
    label: Span,
    data: Data,
    more?: Partial<DocumentSymbol>,
  ): DocumentSymbol[] {
    if (!name.trim() || label.source.name !== file) return []
    const { offset } = data.place
    const start = isHere(data.place) ? Math.min(offset, label.start) : label.start
    const whole = { ...label, start, end: Math.max(endOf(data, isHere), label.end) }
    const [range, selectionRange] = [whole, label].map((span) => rangeOf(draft.asTyped(span)))
    return [{ name, kind, range: range!, selectionRange: selectionRange!, ...more }]
  }

  const constantsOf = (data: Data): DocumentSymbol[] => {
    const table = memberOf(data, 'constants')
    return [...(table?.kind === 'object' ? table.entries : [])].flatMap(([name, entry]) =>
      symbol(name, SymbolKind.Constant, tokenAt(entry.keyPlace), entry.data),
    )
  }
  const functionOf = (object: Data): DocumentSymbol[] => {
    const label = [memberOf(object, 'name'), ...linesIn(memberOf(object, 'at'))].find(
      (one) => one?.kind === 'string',
    )
    if (!label) return []
    const name = stringOf(label)
    const args = linesIn(memberOf(object, 'args')).flatMap((one) =>
      one.kind === 'string' ? stringOf(one) : [],
    )
    const more = { detail: `(${args.join(', ')})`, children: constantsOf(object) }
    return symbol(name, SymbolKind.Function, spanOf(label.text, 0, name.length), object, more)
  }

  const all = workspace.compile(file, (driver) => [
    ...argumentsIn(file, draft.text, driver.contextFor(file)),
  ])
  return all.flatMap(({ data }) => {
    const rules = memberOf(data, 'rules')
    const specs: readonly Data[] = rules ? linesIn(rules) : specObjectsIn(data)
    return [...(specs.includes(data) ? [] : constantsOf(data)), ...specs.flatMap(functionOf)]
  })
}

/** For a client that takes no tree. */
export function flattened(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ])
}

function linesIn(data: Data | undefined): readonly Data[] {
  return data?.kind === 'array' ? data.items : data ? [data] : []
}

/** Data knows only where it begins, so this is the end of its last value. */
function endOf(data: Data, isHere: (place: Place) => boolean): number {
  if (!isHere(data.place)) return 0
  const length = data.kind === 'string' ? stringOf(data).trimEnd().length : 0
  const last =
    data.kind === 'string' && length ? spanOf(data.text, length - 1, 1) : tokenAt(data.place)
  const own = last.source === data.place.source ? last.end : 0
  return membersOf(data).reduce((end, member) => Math.max(end, endOf(member, isHere)), own)
}
