import { applyEdits, concat, placeAt, slice, textOf, type Source, type Text } from '@fnspec/text'
import { Parser } from 'htmlparser2'
import type { Mixed } from '../server/branches.ts'
import type { Dialect } from '../server/dialects.ts'
import { findTags, type Tag } from '../server/tags.ts'
import { asRendered, attributesInCode } from './components.ts'
import type { Attribute, Element, Passage } from './element.ts'

/** It begins with a letter, since the name of an element must. */
const MARK = /z\uE000(\d+)\uE001/
const LOOSE_ATTRIBUTE = /(?<=^|[\s\uE001])(?:[@:]|[a-z]+[-:])[\w.:-]*=(?:"[^"]*"|'[^']*')/g
const HOLDS_MARKUP = /html|template|tmpl/i

/** All the elements of a template, whatever branch of the server's they stand in. */
export function readElements(source: Source, dialect: Dialect): Element[] {
  const tags = findTags(source.text, dialect)
  const marks = tags.map(({ start, end }, at) => ({ start, end, text: `z\uE000${at}\uE001` }))
  const elements = parse(applyEdits(textOf(source), marks), tags).map((one) =>
    asRendered(one, dialect),
  )
  // A component's attributes bring tags of their own.
  const inValues = elements.flatMap(({ attributes }) => attributes.flatMap(({ value }) => value))
  const all = new Set([...tags, ...inValues.filter((item) => typeof item !== 'string')])
  return [...elements, ...[...all].flatMap(attributesInCode)].toSorted((a, b) => a.start - b.start)
}

/** The parser builds no tree, so it keeps a table's row wherever that stands, and an attribute that repeats. */
function parse(markup: Text, tags: readonly Tag[]): Element[] {
  const elements: Element[] = []
  const around: Element[] = []
  let attributes: Attribute[] = []
  let pending: { from: number; to: number; value: string } | undefined

  const offsetAt = (index: number): number => placeAt(markup, index).offset
  const mixed = (text: string): Mixed =>
    text
      .replace(/\r\n?/g, '\n')
      .split(MARK)
      .flatMap((part, at): Mixed => (at % 2 ? [tags[Number(part)]!] : part ? [part] : []))
  const passage = (text: string, from: number): Passage => ({
    offset: offsetAt(from),
    value: mixed(text),
  })
  const add = (name: string, from: number, to: number, more?: Partial<Element>): Element => {
    const element = {
      name,
      start: offsetAt(from),
      end: offsetAt(to),
      attributes: [],
      texts: [],
      ...more,
    }
    elements.push(element)
    return element
  }

  function endText(): void {
    if (!pending) return
    const { from, to, value } = pending
    const parent = around.at(-1)
    pending = undefined
    // A block or a partial may hold attributes for a tag in another template.
    const loose = parent ? [] : markup.value.slice(from, to).matchAll(LOOSE_ATTRIBUTE)
    for (const { 0: found, index } of loose) {
      const attribute = slice(markup, from + index, from + index + found.length)
      elements.push(...parse(concat('<div ', attribute, '>'), tags))
    }
    if (parent?.name === 'script') {
      const type = parent.attributes.find(({ name }) => name[0] === 'type')?.value[0]
      const inner = slice(markup, from, to)
      if (typeof type === 'string' && HOLDS_MARKUP.test(type)) elements.push(...parse(inner, tags))
    } else if (parent?.name !== 'style' && value.replace(new RegExp(MARK, 'g'), '').trim()) {
      // A browser drops the line break that follows these tags.
      const isFirst = /^(?:pre|textarea)$/.test(parent?.name ?? '') && !parent!.texts.length
      const text = passage(isFirst ? value.replace(/^\r?\n/, '') : value, from + value.search(/\S/))
      ;(parent ?? add('div', from, to - 1)).texts.push(text)
    }
  }

  let start = 0
  const parser = new Parser(
    {
      onopentagname() {
        endText()
        start = parser.startIndex
        attributes = []
      },
      onattribute(name, value) {
        attributes.push({ ...passage(value, parser.startIndex), name: mixed(name) })
      },
      onopentag(given) {
        const [first] = mixed(given)
        const name = typeof first === 'string' && /^[a-z][\w.:-]*$/i.test(first) ? first : 'div'
        const parent = around.at(-1)
        const isSvg = name === 'svg' || (!!parent?.isSvg && !/^foreignObject$/i.test(parent.name))
        around.push(add(name, start, parser.endIndex, { attributes, isSvg }))
      },
      onclosetag() {
        endText()
        around.pop()
      },
      ontext(text) {
        pending ??= { from: parser.startIndex, to: 0, value: '' }
        pending.to = parser.endIndex + 1
        pending.value += text
      },
      oncomment(text) {
        endText()
        add('div', parser.startIndex, parser.endIndex, {
          comment: passage(text, parser.startIndex),
        })
      },
      onend: endText,
    },
    { recognizeSelfClosing: true },
  )
  parser.end(markup.value)
  return elements
}
