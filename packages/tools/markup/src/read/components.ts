// Attributes that reach the page by way of the server's code.
import { spellingOf } from '../server/branches.ts'
import type { Dialect } from '../server/dialects.ts'
import { QUOTED, unknown } from '../server/meaning.ts'
import type { Tag } from '../server/tags.ts'
import type { Attribute, Element } from './element.ts'

const OF_BLADE = /^(?:x[-:]|livewire:|flux:)/
const OF_TWIG_OR_COTTON = /^(?:twig:|c-)/

const NAME = String.raw`[@:][a-z][\w.:-]*|[a-z]+[-:][\w.:-]+`
const STRING = QUOTED.source
const KEYED = new RegExp(
  String.raw`(?<!\?\s*)(["'])(${NAME})\1\s*(?:=>|:)\s*(?:(${STRING})(?=\s*(?:[,\])}]|-?%>|do\b)))?`,
  'g',
)
const ASSIGNED = new RegExp(String.raw`([\s"'])(${NAME})=(?:(${STRING})|\\["'])`, 'g')
const INTERPOLATED = /^"[^]*[#{]\{|^"[^]*\{\$|["']\s*[.+~]\s*\$|\\[^"']/

/** A component passes its attributes on to an element. One colon marks the server's own code, and two the library's. */
export function asRendered(element: Element, { hasDirectives, hasStatements }: Dialect): Element {
  const isComponent = hasDirectives
    ? OF_BLADE.test(element.name)
    : hasStatements && OF_TWIG_OR_COTTON.test(element.name)
  if (!isComponent) return element
  const attributes = element.attributes.map((attribute): Attribute => {
    const [first, ...rest] = attribute.name
    if (typeof first !== 'string' || first[0] !== ':') return attribute
    const name = [first.slice(1), ...rest]
    if (first[1] === ':') return { ...attribute, name }
    const { offset, value } = attribute
    const code = spellingOf(value)
    return {
      offset,
      name,
      value: [{ start: offset, end: offset, offset, code, meaning: unknown('code') }],
    }
  })
  return { ...element, attributes }
}

/** As in `$attributes->merge(['x-show' => 'open'])`, or in a string of markup. */
export function attributesInCode(tag: Tag): Element[] {
  const found = [...tag.code.matchAll(KEYED), ...tag.code.matchAll(ASSIGNED)]
  return found.map(({ 2: name, 3: literal, index }) => {
    const isFixed =
      literal && !INTERPOLATED.test(literal) && !(literal[0] === '"' && mayBePhp(tag, literal))
    const value = isFixed
      ? [literal.slice(1, -1).replace(/\\(["'])/g, '$1')]
      : [{ ...tag, meaning: unknown('code') }]
    const attribute = { offset: tag.offset + index + 1, name: [name!], value }
    return { name: 'div', start: tag.start, end: tag.end, attributes: [attribute], texts: [] }
  })
}

/** PHP fills in the variables of a string in double quotes. */
function mayBePhp({ code }: Tag, literal: string): boolean {
  return literal.includes('$') && !/^(?:<%|\{%)/.test(code)
}
