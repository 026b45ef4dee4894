import { countTokens } from '@fnspec/syntax'
import { MAX_TOKENS, MAX_VALUES } from './limits.ts'

const MIB = 2 ** 20
/** The limits are set for the heap that Node takes by default on a machine with memory to spare. */
const FULL_HEAP = 4096 * MIB
/** For the compiler itself and the text of the file. */
const RESERVE = 200 * MIB
/** This much fits into any heap, so that most compilations need not ask for its size. */
const ALWAYS_FITS = 0.01

/** Keeps count of the memory that one file takes. Its values and its code share the one heap. */
export class Budget {
  private values = 0
  private heapShare: number | undefined

  /** Tells whether there was room for this many more values. */
  spend(values: number): boolean {
    this.values += values
    return this.hasRoomFor(0)
  }

  /** `tokens` are those of a tree, which is dropped before the next one is made. */
  hasRoomFor(values: number, tokens: number = 0): boolean {
    const ofValues = (this.values + values) / MAX_VALUES
    const needed = ofValues + tokens / MAX_TOKENS
    if (needed <= ALWAYS_FITS) return true
    // More heap makes no room for more values, since their code has to fit into one string.
    return ofValues <= 1 && needed <= (this.heapShare ??= heapShare())
  }

  /** Counts without parsing, and only if the length leaves a doubt. */
  hasRoomToParse(code: string): boolean {
    return this.hasRoomFor(0, code.length) || this.hasRoomFor(0, countTokens(code))
  }
}

/** 1 for a full heap, and where there is no way to ask. */
function heapShare(): number {
  const heap = globalThis.process?.getBuiltinModule?.('node:v8').getHeapStatistics().heap_size_limit
  const share = ((heap ?? FULL_HEAP) - RESERVE) / (FULL_HEAP - RESERVE)
  // What Node reports includes the young generation, which holds nothing for long.
  return share < 1 ? share : Math.floor(share * 4) / 4
}
