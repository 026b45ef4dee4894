import { Report, modulesIn, parseModule, survey } from '@fnspec/core'
import { dottedName, walk, type t } from '@fnspec/syntax'
import type { Source } from '@fnspec/text'
import { JSON_STRING, VERBATIM, withMargin, type Literal, type Notation } from './literal.ts'

export function scriptLiteralsOf(source: Source): Literal[] {
  const { text } = source
  const literals: Literal[] = []
  for (const module of modulesIn(source).flatMap((part) => parseModule(part) ?? [])) {
    const { tags } = survey(module, new Report()).sites
    const names = new Map<t.Node | undefined, string>(tags.map((one) => [one.path.node, one.tag]))
    walk(module.program, ({ node, parent, key }) => {
      if (node.type === 'StringLiteral') {
        literals.push({ ...quoted(text[node.start]!), start: node.start + 1, end: node.end - 1 })
      }
      if (node.type !== 'TemplateLiteral') return
      const tagged =
        key === 'quasi' ? (parent!.node as t.Of<'TaggedTemplateExpression'>) : undefined
      const tag = tagged && (names.get(tagged) ?? dottedName(tagged.tag))
      const notation = template(tag, text.slice(node.start + 1, node.end - 1), text)
      for (const { start, end } of node.quasis) {
        literals.push({ ...notation, start, end, tag, isPart: node.quasis.length > 1 })
      }
    })
  }
  return literals.toSorted((a, b) => a.start - b.start)
}

function quoted(quote: string): Notation {
  if (quote === '"') return JSON_STRING
  const swap = (sign: string): string => ({ "'": "\\'", '\\"': '"' })[sign] ?? sign
  return { quote, encode: (value) => JSON_STRING.encode(value)!.replace(/\\.|'/g, swap) }
}

function template(tag: string | undefined, inside: string, file: string): Notation {
  const indents = tag === 'js' || tag === 'dedent' ? inside.match(/^[ \t]*(?=\S)/gm) : undefined
  const margin = indents?.reduce((least, one) => (one.length < least.length ? one : least)) ?? ''
  return {
    encode(value) {
      // A raw template has no escape for its own signs, and `js` none for a backslash before them.
      if (
        tag === 'String.raw' ? /`|\$\{/.test(value) : tag === 'js' && LONE_BACKSLASH.test(value)
      ) {
        return undefined
      }
      const keepsBackslashes = tag === 'js' || tag === 'String.raw'
      const escaped = value.replace(keepsBackslashes ? /`|\$\{/g : /[\\`]|\$\{/g, '\\$&')
      return tag === 'singleLine' ? VERBATIM.encode(escaped) : withMargin(escaped, margin, file)
    },
  }
}

const LONE_BACKSLASH = /(?<!\\)(?:\\\\)*\\(?:`|\$\{|$)/
