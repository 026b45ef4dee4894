import { levenshtein } from '@fnspec/libraries'

const LONGEST_WORD = 100

/** The candidate that `word` is most likely a slip for. Earlier candidates win a tie. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined
  const { distance } = levenshtein()
  const lower = word.toLowerCase()
  const letters = sortedLetters(lower)
  let best: string | undefined
  let limit = Math.floor(word.length / 3) + 1
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= limit) continue
    const other = candidate.toLowerCase()
    let cost = distance(lower, other)
    // Two letters that changed places are one slip, not two.
    if (cost === 2 && sortedLetters(other) === letters) cost = 1
    if (cost < limit) [best, limit] = [candidate, cost]
  }
  return best
}

function sortedLetters(word: string): string {
  return word.split('').toSorted().join('')
}
