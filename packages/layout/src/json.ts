import { jsonc } from '@fnspec/libraries'
import type { Range } from '@fnspec/text'
import type { Node, ParseError } from 'jsonc-parser'
import { Layout, UnsafeEdit, type Container } from './layout.ts'

// The library's own `modify` lays out anew the lines that it touches, so only its parser is used.

export function treeOf(text: string): Node {
  const errors: ParseError[] = []
  const tree = jsonc().parseTree(text, errors, { allowTrailingComma: true })
  if (errors[0]) throw new UnsafeEdit('it is not valid JSON', errors[0].offset)
  if (tree?.type !== 'object') throw new UnsafeEdit('it holds no object', tree?.offset)
  return tree
}

/** Sets the value at `path`, and makes the objects that lead to it. */
export function setInJson(given: string | undefined, path: string[], value: unknown): string {
  const text = orEmptyObject(given)
  const layout = new Layout(text)
  let node = treeOf(text)
  for (const [index, key] of path.entries()) {
    if (node.type !== 'object') {
      throw new UnsafeEdit(`\`${path[index - 1]}\` is not an object`, node.offset)
    }
    // Of two with the same key, the last one counts.
    const member = node.children!.findLast(({ children }) => children![0]!.value === key)
    if (!member) {
      const nested = path.slice(index + 1).reduceRight((inner, name) => ({ [name]: inner }), value)
      return layout.apply(layout.insert(containerOf(node), `${print(key)}: ${print(nested)}`))
    }
    node = member.children![1]!
  }
  const replacement = layout.format(print(value), layout.indentAt(node.offset))
  return layout.apply([{ ...rangeOfJson(node), text: replacement }])
}

/** Adds an item to the list at `path`, which need not exist. */
export function addInJson(given: string | undefined, path: string[], item: unknown): string {
  const text = orEmptyObject(given)
  const list = jsonc().findNodeAtLocation(treeOf(text), path)
  if (!list) return setInJson(text, path, [item])
  if (list.type !== 'array') throw new UnsafeEdit(`\`${path.at(-1)}\` is not a list`, list.offset)
  const layout = new Layout(text)
  return layout.apply(layout.insert(containerOf(list), print(item)))
}

/** An editor may leave a file of settings blank, or with only comments. */
function orEmptyObject(text: string = ''): string {
  if (jsonc().parseTree(text) || /[^\s]/.test(text.replace(/\/\/.*|\/\*[^]*?\*\//g, ''))) {
    return text
  }
  return text.trim() ? `${text.trimEnd()}\n{}\n` : '{}\n'
}

/** A list of strings stays on one line. */
function print(value: unknown): string {
  return JSON.stringify(value, null, '\t').replace(
    /\[\n\s*((?:".*",?\n\s*)+)\]/g,
    (_, items: string) => `[${items.trim().replace(/\n\s*/g, ' ')}]`,
  )
}

export function rangeOfJson({ offset, length }: Node): Range {
  return { start: offset, end: offset + length }
}

export function containerOf(node: Node): Container {
  return { ...rangeOfJson(node), members: node.children!.map(rangeOfJson) }
}
