import type { Source } from '@fnspec/text'
import type { Sample } from '../page/sample.ts'
import { branchesOf, type Fill, type Mixed } from '../server/branches.ts'
import { Allowances } from './allowances.ts'
import { mayBeDirective, type Element, type Passage } from './element.ts'
import { Pieces, type Kind, type Piece } from './pieces.ts'

/** An element to mount, and what it was made of. */
export interface Trial {
  readonly sample: Sample
  readonly pieces: readonly Piece[]
}

type Given = readonly [name: string, value: string]

/** The elements that have to be mounted for some templates. Those that are alike are mounted once. */
export class Trials {
  readonly pieces: Pieces = new Pieces()
  private readonly byKey = new Map<string, Trial>()

  list(): Trial[] {
    return [...this.byKey.values()]
  }

  addTemplate(source: Source, elements: readonly Element[]): void {
    const allowances = new Allowances(source.text, elements)
    for (const element of elements) {
      const pieceOf = (kind: Kind, label: string, passage: Passage): Piece =>
        this.pieces.add(kind, label, passage, source, allowances.covers(element, label))
      if (element.comment) this.addComment(pieceOf('comment', 'comment', element.comment))
      else {
        const attributes = element.attributes.flatMap((attribute) =>
          namesOf(attribute.name).map((name) => pieceOf('attribute', name, attribute)),
        )
        this.addElement(
          element,
          attributes,
          element.texts.map((text) => pieceOf('text', 'text', text)),
        )
      }
    }
  }

  private addElement({ name, isSvg }: Element, attributes: Piece[], texts: Piece[]): void {
    const add = (given: readonly Given[], own: readonly string[], pieces: readonly Piece[]): void =>
      this.add({ name, isSvg, attributes: given, texts: own }, pieces)

    // A name comes twice if each branch of the server's has it.
    const valuesByName = new Map<string, string[]>()
    for (const { label, values } of attributes) {
      const wanted = mayBeDirective(label) ? values : values.slice(0, 1)
      valuesByName.set(label, [...(valuesByName.get(label) ?? []), ...wanted])
    }
    const lists = [...valuesByName.values(), ...texts.map(({ values }) => values)]
    const rounds = Math.max(0, ...lists.map(({ length }) => length))
    for (let round = 0; round < rounds; round++) {
      const pick = (values: readonly string[]): string => values[round % values.length]!
      const given = [...valuesByName].map(([label, values]): Given => [label, pick(values)])
      add(
        given,
        texts.map(({ values }) => pick(values)),
        [...attributes, ...texts],
      )
    }

    // A false condition or an error in one directive may keep a library from the rest.
    const directives = attributes.filter(({ label }) => mayBeDirective(label))
    for (const piece of directives) {
      for (const value of piece.values) {
        const alone = aloneWith(piece.label, value)
        if (alone || attributes.length > 1) add(alone ?? [[piece.label, value]], [], [piece])
      }
    }
    for (const piece of directives.length || name === 'template' ? texts : []) {
      for (const value of piece.values) {
        this.add({ name: 'div', attributes: [], texts: [value] }, [piece])
      }
    }
  }

  /** A comment such as `ko if: open` needs its `/ko`. */
  private addComment(piece: Piece): void {
    for (const value of piece.values) {
      const [word] = /(?<=^\s*)\w+/.exec(value) ?? []
      const comments = [value, ` /${word} `]
      if (word) this.add({ name: 'div', attributes: [], texts: [], comments }, [piece])
    }
  }

  private add(sample: Sample, pieces: readonly Piece[]): void {
    const key = JSON.stringify(sample)
    const first = this.byKey.get(key)?.pieces ?? []
    // Branches that are spelt otherwise may come to the same.
    if (pieces.every((piece) => first.includes(piece))) return
    this.byKey.set(key, { sample, pieces: [...new Set([...first, ...pieces])] })
  }
}

/** What the server writes before a name is other attributes. Within it, that has no bearing on the code. */
function namesOf(name: Mixed): string[] {
  const first = name.findIndex((item) => typeof item === 'string')
  const fill: Fill = (tag) => (first !== -1 && name.indexOf(tag) > first ? 'x' : '')
  const names = branchesOf(name, fill, () => '') ?? []
  return names.filter((one) => /^[^\s>/=]+$/.test(one) && one !== 'http-equiv')
}

/** The attributes of an element in which this one takes effect without its surroundings, if it needs any. */
function aloneWith(name: string, value: string): Given[] | undefined {
  // It follows a condition that is false.
  if (name.endsWith('else-if')) return [[name.replace(/else-if$/, 'if'), value]]
  // htmx reads most of its attributes only as it sends a request, be they inherited or not.
  const [, prefix, rest] = /^((?:data-)?hx-)(.*)/.exec(name) ?? []
  if (!prefix || /^(?:get|post|put|patch|delete|on)\b/.test(rest!)) return undefined
  return [
    [name, value],
    [`${prefix}get`, '/'],
  ]
}
