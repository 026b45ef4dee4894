const PIECES_PER_CHUNK = 10_000

/** Joins small pieces as they come. Millions of them take many times the memory of their text. */
export class Chunks {
  private pieces: string[] = []

  constructor(private readonly take: (chunk: string) => void) {}

  write(piece: string): void {
    if (this.pieces.push(piece) === PIECES_PER_CHUNK) this.flush()
  }

  flush(): void {
    this.take(this.pieces.join(''))
    this.pieces = []
  }
}
