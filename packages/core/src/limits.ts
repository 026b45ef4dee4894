export const MAX_FILE_BYTES: number = 64 * 1024 * 1024
export const MAX_FUNCTIONS = 200_000
/** Far beyond this, the code or its map no longer fits into a string. */
export const MAX_OUTPUT_CHARACTERS: number = 128 * 1024 * 1024
export const MAX_NESTING = 256
