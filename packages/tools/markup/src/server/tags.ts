import type { Range } from '@fnspec/text'
import { directiveAt } from './blade.ts'
import type { Delimiters, Dialect } from './dialects.ts'
import { QUOTED, SILENT, meaningBetween, type Meaning, type Sections } from './meaning.ts'

/** A part of a template that the server reads, and replaces. */
export interface Tag extends Range {
  readonly meaning: Meaning
  /** As it is spelt, with its delimiters. Empty for a comment. */
  readonly code: string
  /** Where that starts. The range also has the white space that the server drops. */
  readonly offset: number
}

/** Each with what ends it. What stands between is written as it is, or for a comment not at all. */
const UNREAD: readonly [opening: RegExp, closing: RegExp][] = [
  [/^\{%\W*(?:raw|verbatim|comment)\b/, /\{%\W*end(?:raw|verbatim|comment)\b[^%]*%\}/g],
  [/^@verbatim$/, /@endverbatim/g],
]
const OPENS_IN_GO = /[{[]{2}-?\s*(?:if|range|with|block|define)\s/
const BLADE_ESCAPE = /@(?=\{[{!])/
/** No directive starts within a word, but an escape does. */
const BLADE_SIGNS = [/(?<!\w)@/.source, BLADE_ESCAPE.source]
const MOST_NESTED = 4

/** In the order of the text. */
export function findTags(text: string, { pairs, hasDirectives, hasStatements }: Dialect): Tag[] {
  if (!pairs.length) return []
  const openings = pairs.map(([open]) => open.replace(/[^\w]/g, '\\$&'))
  const next = new RegExp([...openings, ...(hasDirectives ? BLADE_SIGNS : [])].join('|'), 'g')
  const sections =
    hasDirectives || hasStatements ? undefined : OPENS_IN_GO.test(text) ? 'go' : 'mustache'
  const tags: Tag[] = []
  const add = (offset: number, to: number, meaning: Meaning, code: string = ''): void => {
    const [start, end] = withTrimmed(text, offset, to, code)
    tags.push({ start: Math.max(start, tags.at(-1)?.end ?? 0), end, offset, meaning, code })
    next.lastIndex = end
  }

  for (let found; (found = next.exec(text));) {
    const { 0: open, index: start } = found
    // Blade and Handlebars have a sign that keeps the server from reading what follows.
    const isEscape = open === '@' && BLADE_ESCAPE.test(text.slice(start, start + 3))
    if (isEscape || (sections && open === '{{' && text[start - 1] === '\\')) {
      add(isEscape ? start : start - 1, isEscape ? start + 1 : start, SILENT)
      next.lastIndex = start + 3
      continue
    }
    const pair = pairs.find(([one]) => one === open)
    const tag = pair ? tagBetween(text, start, pair, sections) : directiveAt(text, start)
    if (!tag) {
      next.lastIndex = start + 1
      continue
    }
    const code = text.slice(start, tag.end)
    const closing = UNREAD.find(([opening]) => opening.test(code))?.[1]
    if (closing) closing.lastIndex = tag.end
    const last = closing?.exec(text)
    if (last) {
      if (!code.includes('comment')) add(start, tag.end, SILENT)
      add(code.includes('comment') ? start : last.index, closing!.lastIndex, SILENT)
    } else {
      const isComment = /^(?:\{#|\{\{!|\{\{--|<%#|<%--)/.test(code)
      add(start, tag.end, tag.meaning, isComment ? '' : code)
    }
  }
  return tags
}

function tagBetween(
  text: string,
  start: number,
  [open, close]: Delimiters,
  sections: Sections,
): { end: number; meaning: Meaning } | undefined {
  const from = start + open.length
  const first = text.indexOf(close, from)
  // A file of PHP need not close its last tag.
  if (first === -1) return open === '<?' ? { end: text.length, meaning: SILENT } : undefined
  // In a style sheet, this is a brace before an id.
  if (open === '{#' && /^\w[^]*\n/.test(text.slice(from, first))) return undefined
  let to = first
  for (let tries = 0; to !== -1 && !/#$|--$/.test(open) && !isWhole(text.slice(from, to), close);) {
    to = tries++ < MOST_NESTED ? text.indexOf(close, to + 1) : -1
  }
  if (to === -1) to = first
  return { end: to + close.length, meaning: meaningBetween(open, text.slice(from, to), sections) }
}

/** A closing brace may also stand in an object of the server's, or in one of its strings. */
function isWhole(code: string, close: string): boolean {
  if (!close.endsWith('}') || /^\s*(?:!|\/\*)/.test(code)) return true
  const bare = code.replace(QUOTED, '')
  return !/["']/.test(bare) && bare.split('{').length <= bare.split('}').length
}

/** The range of a tag with the white space that the server drops beside it. */
function withTrimmed(text: string, start: number, end: number, code: string): [number, number] {
  if (/^\{[{%](?:-\s|~)/.test(code)) while (/\s/.test(text[start - 1] ?? '')) start--
  if (/[-~][}%]\}$/.test(code) && !code.endsWith('--}}')) while (/\s/.test(text[end] ?? '')) end++
  else if (/^@|\?>$|-%>$/.test(code)) end += /^(?:\r?\n)?/.exec(text.slice(end, end + 2))![0].length
  return [start, end]
}
