const COMMA = 44
const SEMICOLON = 59
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const ZERO = 65
/** A comma, and four numbers of seven digits. */
const LONGEST_SEGMENT = 29

// Shared, since it is empty between maps and making one would cost a small module more than filling it.
const buffer = new Uint8Array(65_536)
const decoder = /* @__PURE__ */ new TextDecoder()

/** Encodes as it goes. The usual libraries hold an array per segment, which a large file can't afford. */
export class Mappings {
  private flushed = ''
  private length = 0
  private lineIsEmpty = true
  private column = 0
  private source = 0
  private originalLine = 0
  private originalColumn = 0

  add(column: number, source: number, originalLine: number, originalColumn: number): void {
    let at = this.makeRoom()
    if (!this.lineIsEmpty) buffer[at++] = COMMA
    at = encode(column - this.column, at)
    at = encode(source - this.source, at)
    at = encode(originalLine - this.originalLine, at)
    this.length = encode(originalColumn - this.originalColumn, at)
    this.lineIsEmpty = false
    this.column = column
    this.source = source
    this.originalLine = originalLine
    this.originalColumn = originalColumn
  }

  /** Adds a segment this many columns after the last, in the output and the source alike. Most are such. */
  advance(columns: number): void {
    let at = this.makeRoom()
    buffer[at] = COMMA
    at = encode(columns, at + 1)
    buffer[at] = buffer[at + 1] = ZERO
    this.length = encode(columns, at + 2)
    this.column += columns
    this.originalColumn += columns
  }

  nextLine(): void {
    buffer[this.makeRoom()] = SEMICOLON
    this.length++
    this.lineIsEmpty = true
    this.column = 0
  }

  /** Gives all that has been added so far. */
  flush(): string {
    this.flushed += decoder.decode(buffer.subarray(0, this.length))
    this.length = 0
    return this.flushed
  }

  /** Gives the place to write at. */
  private makeRoom(): number {
    if (this.length > buffer.length - LONGEST_SEGMENT) this.flush()
    return this.length
  }
}

/** Gives the place after the last digit. */
function encode(delta: number, at: number): number {
  let rest = delta < 0 ? (-delta << 1) | 1 : delta << 1
  for (; rest > 31; rest >>>= 5) buffer[at++] = DIGITS.charCodeAt((rest & 31) | 32)
  buffer[at] = DIGITS.charCodeAt(rest)
  return at + 1
}
