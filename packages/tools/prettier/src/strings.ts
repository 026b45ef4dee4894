// Where formatted code goes, in each kind of string.

import { codeOf, type Spec } from '@fnspec/core'
import {
  editsIn,
  withMargin,
  type Literal,
  type Literals,
  type Replacement,
} from '@fnspec/embedded'
import { rangesOf } from '@fnspec/text'
import type { Options } from 'prettier'
import { formatCode } from './code.ts'

/** Deep in a file, code still gets this many columns. */
const LEAST_WIDTH = 40

/** The file is laid out already. `margin` is what its lines will be indented by besides. */
export async function editsFor(
  spec: Spec,
  literals: Literals,
  options: Options,
  margin: string,
): Promise<Replacement[] | undefined> {
  const lines = spec.lines ? literals.linesOf(spec.lines) : []
  const [first] = lines
  const code = codeOf(spec)
  const isPutTogether = [...rangesOf(code)].some(
    ([source, start]) =>
      source.name !== literals.source.name || !lines.includes(literals.at(start)!),
  )
  if (!first || first.isPart || isPutTogether || !code.value.trim()) return undefined

  const { text } = literals.source
  const step = options.useTabs ? '\t' : ' '.repeat(options.tabWidth!)
  const indentAt = (offset: number): string =>
    /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset + 200))![0]
  // Within quotes, the other kind needs no escapes.
  const singleQuote = first.quote
    ? spec.lines!.place.source.format === 'json' || !options.singleQuote
    : options.singleQuote!
  const formatAfter = (lead: string | undefined): Promise<string | undefined> => {
    const taken = lead?.replaceAll('\t', ' '.repeat(options.tabWidth!)).length
    const printWidth =
      taken === undefined ? Infinity : Math.max(options.printWidth! - taken, LEAST_WIDTH)
    return formatCode(spec, { ...options, singleQuote, printWidth })
  }

  if (spec.lines!.kind === 'array') {
    const formatted = await formatAfter(`${margin}${indentAt(spec.lines!.place.offset)}${step}"",`)
    const all = { start: first.start, end: lines.at(-1)!.end }
    return formatted && formatted !== code.value
      ? literals.writeLines(all, formatted, lines)
      : undefined
  }
  if (first.tag === '|' || first.tag === '>') {
    const indent = indentAt(spec.lines!.place.offset)
    const formatted = await formatAfter(indent)
    return formatted && formatted !== code.value
      ? inBlock(formatted, indent, first, text)
      : undefined
  }
  if (first.tag === 'js') {
    const outside = margin + indentAt(first.start)
    const formatted = await formatAfter(outside + step)
    const isInline = !/\n/.test(text.slice(first.start, first.end) + formatted)
    const escaped = formatted && escapeLines(formatted, first)
    if (!escaped) return undefined
    const block = `${withMargin(`\n${escaped}`, outside + step, text)}\n${outside}`
    return [{ start: first.start, end: first.end, text: isInline ? escaped : block }]
  }
  const formatted = spec.kind === 'expression' && (await formatAfter(undefined))
  const isChanged = formatted && formatted !== code.value && !formatted.includes('\n')
  return isChanged ? editsIn(text, first, first, formatted) : undefined
}

/** A folded block becomes a literal one, in which the lines stay apart. */
function inBlock(
  code: string,
  indent: string,
  { start, end, tag }: Literal,
  text: string,
): Replacement[] {
  const last = start + text.slice(start, end).trimEnd().length
  const edits = [{ start, end: last, text: indent + withMargin(code, indent, text) }]
  if (tag === '|') return edits
  const header = text.lastIndexOf('\n', start - 2) + 1
  const sign = header + text.slice(header, start).search(/>[-+\d]*(?:\s+#.*)?\s*$/)
  return [...edits, { start: sign, end: sign + 1, text: '|' }]
}

/** One by one, so that they don't get the margin that the template had. */
function escapeLines(code: string, { encode }: Literal): string | undefined {
  const lines = code.split('\n').map(encode)
  return lines.includes(undefined) ? undefined : lines.join('\n')
}
