// A library wraps the code of a template, and may rearrange it.
import { mayBeDirective } from '../read/element.ts'
import type { Piece } from '../read/pieces.ts'

export function bare(code: string): string {
  return code.replace(/\s+/g, '')
}

/** The code of a call, to compare pieces with. */
export class Likeness {
  private readonly whole: string
  private readonly words: ReadonlySet<string>

  constructor(code: string) {
    this.whole = bare(code)
    this.words = new Set(wordsOf(code))
  }

  holds(code: string): boolean {
    const words = wordsOf(code)
    return words.length ? words.every((word) => this.words.has(word)) : this.hasWhole(code)
  }

  /** The piece that has the most in common with it. */
  closestOf(pieces: readonly Piece[]): Piece {
    let [best, most] = [pieces[0]!, 0]
    for (const piece of pieces) {
      const weight = piece.isAttribute && !mayBeDirective(piece.label) ? 0.1 : 1
      const score = weight * Math.max(...piece.values.map((value) => this.scoreOf(value)))
      if (score > most) [best, most] = [piece, score]
    }
    return best
  }

  private scoreOf(code: string): number {
    if (this.hasWhole(code)) return bare(code).length + 1
    const words = wordsOf(code)
    const shared = words.filter((word) => this.words.has(word))
    return (shared.join('').length * shared.length) / (words.length || 1)
  }

  private hasWhole(code: string): boolean {
    return !!code.trim() && this.whole.includes(bare(code))
  }
}

function wordsOf(code: string): string[] {
  return code.match(/[\p{L}\p{N}_$]+/gu) ?? []
}
