export const MAX_FILE_BYTES: number = 64 * 1024 * 1024
export const MAX_FUNCTIONS = 200_000
/** Far beyond this, the code or its map no longer fits into a string. */
export const MAX_OUTPUT_CHARACTERS: number = 128 * 1024 * 1024
export const MAX_NESTING = 256

/** In one file with its rows, weighed by `WEIGHTS`. */
export const MAX_VALUES = 40_000_000
/** What the aliases of one YAML file may repeat. A few lines of them could stand for billions. */
export const MAX_ALIASED_VALUES = 2_000_000
/** In one body, or in one module that calls a macro. `countTokens` says what counts. */
export const MAX_TOKENS = 8_000_000
/** Of each severity. A file can hold millions of faults, and each report takes memory. */
export const MAX_DIAGNOSTICS = 200_000

/** In milliseconds, for all the paths and patterns of a document with this many characters. */
export function searchTimeFor(characters: number): number {
  return 3000 + characters / 500
}

/** What each thing counts for, in proportion to the memory that it takes. */
export const WEIGHTS = {
  scalar: 1,
  container: 3,
  key: 2,
  /** An escape or a line, each of which starts a new run of positions. */
  run: 2,
  /** A mention of a name from outside the function. */
  use: 3,
  argument: 8,
  /** An import, a decorator or a line of a docstring. */
  piece: 20,
  /** In YAML, a sign that may begin a value or an escape, while the file is parsed. */
  sign: 6,
  /** A cell of a table, empty or not. */
  cell: 4,
  /** What a value of a live object takes on top, for a source of its own. */
  live: 3,
} as const
