import type { Writing } from './meaning.ts'
import type { Tag } from './tags.ts'

/** Text of a template, with the server's tags that stand in it. */
export type Mixed = readonly (string | Tag)[]

/** Gives the text that is to stand for what the server writes at a tag. */
export type Fill = (tag: Tag, writing: Writing) => string

/** For one attribute or one text. Each becomes an entry. */
const MOST_BRANCHES = 256

/** A block that is open, with the texts of its branches so far. */
interface Block {
  readonly tag: Tag | undefined
  readonly finished: string[]
  current: string[]
  hasLast: boolean
}

export function spellingOf(mixed: Mixed): string {
  return mixed.map((item) => (typeof item === 'string' ? item : item.code)).join('')
}

/**
 * Every text that the server can make of this, or nothing if there are too many. A block may begin or
 * end outside of it, and `atEdge` gives the text that stands for the rest of such a block.
 */
export function branchesOf(
  mixed: Mixed,
  fill: Fill,
  atEdge: (tag: Tag) => string,
): string[] | undefined {
  const blocks: Block[] = [{ tag: undefined, finished: [], current: [''], hasLast: true }]
  const append = (texts: readonly string[]): void => {
    const block = blocks.at(-1)!
    block.current = [...new Set(block.current.flatMap((head) => texts.map((text) => head + text)))]
  }
  const close = (): void => {
    const { finished, current, hasLast } = blocks.pop()!
    append([...finished, ...current, ...(hasLast ? [] : [''])])
  }

  for (const item of mixed) {
    const block = blocks.at(-1)!
    if (block.current.length + block.finished.length > MOST_BRANCHES) return undefined
    if (typeof item === 'string') {
      append([item])
      continue
    }
    const { meaning } = item
    if (meaning.role === 'output') {
      append([...meaning.texts, ...(meaning.unknown ? [fill(item, meaning.unknown)] : [])])
    } else if (meaning.role === 'open') {
      // In a string, this mark opens it to any number of rounds. Anywhere else, it is reported.
      const current = [meaning.isLoop ? fill(item, 'loop') : '']
      blocks.push({ tag: item, finished: [], current, hasLast: false })
    } else if (meaning.role === 'else') {
      block.finished.push(...block.current)
      block.current = [block.tag ? '' : atEdge(item)]
      block.hasLast ||= meaning.isLast
    } else if (block.tag) close()
    else append([atEdge(item)])
  }
  while (blocks.length > 1) {
    const { tag } = blocks.at(-1)!
    close()
    append([atEdge(tag!)])
  }
  const all = [...new Set([...blocks[0]!.finished, ...blocks[0]!.current])]
  return all.length > MOST_BRANCHES ? undefined : all
}
