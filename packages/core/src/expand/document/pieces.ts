import { isBindable } from '@fnspec/syntax'
import { pinned, placeAt, slice, trim, type Text } from '@fnspec/text'
import type { Context } from '../../context.ts'
import type { Report } from '../../diagnostics/report.ts'
import { MAX_FILE_BYTES, MAX_FUNCTIONS } from '../../limits.ts'
import { itemsOf, type Data } from '../../model/data.ts'
import {
  Piece,
  type Code,
  type DocumentSpec,
  type Harvest,
  type DataPath,
  type Rule,
} from '../../model/document.ts'
import { linesOf, type Spec } from '../../model/spec.ts'
import { allowIn } from '../../validate/allow.ts'
import { checkSpelling, checkUntyped, isTable } from '../../validate/columns.ts'
import { checkedName } from '../family.ts'
import { codeOfTemplate } from './blocks.ts'
import { codeBetween } from './delimiters.ts'
import { Places, sizeOfValue } from './places.ts'
import { Search, type Candidate } from './search.ts'

/** What the documents of one spec share while they are searched. */
interface Findings {
  readonly specs: Spec[]
  readonly nameFor: (path: DataPath) => string
  /** For each rule that ran, how many values its paths led to, and how many it took. */
  readonly counts: Map<Rule, { selected: number; taken: number }>
}

/** Applies the rules. Each piece of code becomes an ordinary spec, even one that repeats another. */
export function findPieces(
  spec: DocumentSpec,
  context: Context,
): { harvests: Map<string, Harvest>; specs: Spec[] } {
  const { report } = context
  const findings: Findings = { specs: [], nameFor: namer(), counts: new Map() }
  const shared = { named: byName(spec.rules, report), exportsData: spec.exportsData }
  const harvests = new Map<string, Harvest>()
  for (const [path, data] of spec.documents) {
    const harvest = applyRules(data, spec, findings, context)
    if (!harvest) return { harvests: new Map(), specs: [] }
    harvests.set(path, { ...harvest, ...shared })
  }
  for (const [rule, { selected, taken }] of spec.isPartial ? [] : findings.counts) {
    if (!taken && !rule.isShared) report.add('unused-rule', rule.spec.place, selected)
  }
  return { harvests, specs: findings.specs }
}

function applyRules(
  data: Data,
  { rules, typedColumns }: DocumentSpec,
  { specs, nameFor, counts }: Findings,
  context: Context,
): Omit<Harvest, 'named' | 'exportsData'> | undefined {
  const { report } = context
  const places = new Places(data)
  const size = sizeOfValue(places.root)
  if (size > MAX_FILE_BYTES) return void report.add('document-too-large', data.place)
  const search = new Search(places.root, size, (path) => places.dataAt(path).place, context)
  const pieces: Piece[] = []
  const specsBefore = specs.length

  for (const rule of rules) {
    const found = search.run(rule)
    if (!found) continue
    const count = counts.get(rule) ?? { selected: 0, taken: 0 }
    counts.set(rule, count)
    count.selected += found.selected
    const byCode = new Map<string, Spec>()
    /** Aliases lead to the same data many times over. */
    const byData = new Map<Data, Spec | undefined>()

    const specOf = (string: Data, candidate: Candidate): Spec | undefined =>
      codeIn(string, candidate, rule, context).map(({ kind, text: code }) => {
        const place = placeAt(code, Math.max(code.value.search(/\S/), 0))
        const first = byCode.get(code.value)
        const name = pinned(first?.name!.value ?? nameFor(candidate.path), place)
        const spec: Spec = {
          ...rule.spec,
          place,
          name,
          kind,
          lines: { kind: 'string', place, text: code },
        }
        specs.push(spec)
        allowIn(string, spec.allow, report)
        if (!first) byCode.set(code.value, spec)
        return first ?? spec
      })[0]

    const free = found.candidates.map((candidate) => ({
      candidate,
      string: places.dataAt(candidate.path),
    }))
    for (const { candidate, string } of free.toSorted((a, b) => inFileOrder(a.string, b.string))) {
      if (!places.isFree(candidate.path)) continue
      if (!byData.has(string)) byData.set(string, specOf(string, candidate))
      const spec = byData.get(string)
      if (!spec) continue
      if (pieces.length === MAX_FUNCTIONS) {
        return void report.add('too-many-functions', string.place)
      }
      const piece = new Piece(candidate.path, string.place, candidate.original, rule, spec)
      places.take(piece)
      pieces.push(piece)
      count.taken++
    }
  }

  if (isTable(data)) {
    const words = wordsIn(specs.slice(specsBefore))
    checkUntyped(itemsOf(data), typedColumns, words, report)
    checkSpelling(data, typedColumns, words, report)
  }
  return {
    data,
    root: places.fill(),
    pieces: pieces.toSorted(inFileOrder),
    holders: places.holders,
  }
}

function inFileOrder(a: Pick<Data, 'place'>, b: Pick<Data, 'place'>): number {
  return a.place.offset - b.place.offset
}

function codeIn(
  string: Data,
  { original, range }: Candidate,
  rule: Rule,
  context: Context,
): Code[] {
  // Most strings end here, before their positions are worked out.
  const part = original.slice(range.start, range.end)
  const openers = [rule.between, rule.blocks, rule.escaped].flatMap((pair) => pair?.[0] ?? [])
  if (rule.between ? !openers.some((open) => part.includes(open)) : !part.trim()) return []
  const text = slice(linesOf(string)!, range.start, range.end)
  if (rule.blocks) return codeOfTemplate(text, rule, context)
  const { kind } = rule.spec
  return (rule.between ? codeBetween(text, rule, context) : [trim(text)])
    .filter(({ value }) => value.trim())
    .map((code) => ({ kind, text: kind === 'expression' ? withoutSemicolon(code) : code }))
}

/** A library that puts `return` before an expression takes a semicolon after it. */
function withoutSemicolon(code: Text): Text {
  return code.value.endsWith(';') ? slice(code, 0, code.value.length - 1) : code
}

/** A function is called after its key, for the sake of stack traces. */
function namer(): (path: DataPath) => string {
  const counts = new Map<string, number>()
  return (path) => {
    const key = path.findLast((step) => typeof step === 'string') ?? ''
    // Without underscores, no stem can be another with its number.
    const words = key.slice(-40).match(/[\p{L}\d$]+/gu) ?? []
    const joined = words
      .map((word, at) => (at ? word[0]!.toUpperCase() + word.slice(1) : word))
      .join('')
    const stem = isBindable(joined) ? joined : 'code'
    const count = (counts.get(stem) ?? 0) + 1
    counts.set(stem, count)
    return count === 1 ? stem : `${stem}_${count}`
  }
}

/** Code may reach a column by name, or as a member of its row. `Math.max` is neither. */
function wordsIn(specs: readonly Spec[]): Set<string> {
  const word = /(?:Math\.)?[\p{ID_Continue}$]+/gu
  return new Set(specs.flatMap(({ lines }) => linesOf(lines)!.value.match(word) ?? []))
}

function byName(rules: readonly Rule[], report: Report): Map<string, Rule> {
  const named = new Map<string, Rule>()
  for (const rule of rules) {
    const place = rule.name && placeAt(rule.name, 0)
    const name = place && checkedName(rule.name!.value, place, report)
    if (!name) continue
    if (named.has(name)) report.add('duplicate-name', place, name, 'another rule')
    named.set(name, rule)
  }
  return named
}
