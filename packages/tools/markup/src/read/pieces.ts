import type { Place, Source } from '@fnspec/text'
import { branchesOf, spellingOf, type Mixed } from '../server/branches.ts'
import type { Writing } from '../server/meaning.ts'
import type { Tag } from '../server/tags.ts'
import type { Passage } from './element.ts'

export type Kind = 'attribute' | 'text' | 'comment'

/** An attribute, a text or a comment. Those that are spelt alike are one, wherever they stand. */
export interface Piece {
  /** The name of the attribute, or else `text` or `comment`. */
  readonly label: string
  readonly isAttribute: boolean
  /** As the template spells it. */
  readonly code: string
  /** What the server can make of it, with a marker for each hole. */
  values: readonly string[]
  readonly places: Occurrence[]
}

export interface Occurrence extends Place {
  /** A comment accepts that it is not covered. */
  readonly isAllowed: boolean
}

/** A place in a piece where the server writes something that can't be known. */
export interface Hole {
  readonly piece: Piece
  /** The server's code. */
  readonly code: string
  readonly writing: Writing | 'branches'
}

/** It is a number, and fits into a string and a name too. Its value is zero, so that no loop counts to it. */
export const MARKER: RegExp = /0e73914(\d{7})5/g

/** The pieces of all templates, with their holes. */
export class Pieces {
  private readonly byCode = new Map<string, Piece>()
  private readonly holes: Hole[] = []

  all(): Iterable<Piece> {
    return this.byCode.values()
  }

  holesIn(text: string): Hole[] {
    return [...text.matchAll(MARKER)].flatMap(([, id]) => this.holes[Number(id)] ?? [])
  }

  add(
    kind: Kind,
    label: string,
    { offset, value }: Passage,
    source: Source,
    isAllowed: boolean,
  ): Piece {
    const code = spellingOf(value)
    // The same text may be the server's in one template, and the library's in another.
    const key = `${kind} ${label} ${value.filter((item) => typeof item !== 'string').length} ${code}`
    let piece = this.byCode.get(key)
    if (!piece) {
      piece = { label, isAttribute: kind === 'attribute', code, values: [], places: [] }
      piece.values = this.valuesOf(piece, value)
      this.byCode.set(key, piece)
    }
    piece.places.push({ source, offset, isAllowed })
    return piece
  }

  private valuesOf(piece: Piece, value: Mixed): string[] {
    const fill = ({ code }: Pick<Tag, 'code'>, writing: Hole['writing']): string =>
      `0e73914${String(this.holes.push({ piece, code, writing }) - 1).padStart(7, '0')}5`
    // A text goes on with whatever the branches around it hold.
    const atEdge = (tag: Tag): string => (piece.isAttribute ? '' : fill(tag, 'code'))
    const plain = value.map((item) => (typeof item === 'string' ? item : '')).join('')
    return branchesOf(value, fill, atEdge) ?? [fill({ code: '' }, 'branches') + plain]
  }
}
