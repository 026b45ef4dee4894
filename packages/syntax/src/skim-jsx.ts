/** In TSX, `<T,>` and `<T extends U>` begin a generic function. */
export const TYPE_PARAMETERS: RegExp = /<\s*(?:const\s|[\w$]+\s*(?:[,=]|\sextends\s))/y

/** `<T>(` may begin the type of one. */
const OPENING = /<(?![A-Z]\w*>\()([\w$.:-]*)/y
const ATTRIBUTES = /(?:[\s\w$:=-]+|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/)*/y
const AFTER_ATTRIBUTES = /(\{|\/?>)/y
/** `>` and `}` are no text, which stops a skim that has taken a type for JSX. */
const TEXT = /[^<>{}]*/y
const CLOSING = /<\/([\w$.:-]*)\s*>/y

/** A piece of JSX that a skim is going through. */
export class Element {
  /** The names of the tags that are open. */
  private readonly tags: string[] = []
  private isInTag = false

  get isClosed(): boolean {
    return !this.tags.length
  }

  /** Gives the place after its end, or after the next `{`. Nothing if it is not plainly JSX. */
  pass(code: string, at: number): number | undefined {
    function read(pattern: RegExp): string | undefined {
      pattern.lastIndex = at
      const match = pattern.exec(code)
      if (match) at = pattern.lastIndex
      return match?.[1]
    }

    const { tags } = this
    do {
      if (this.isInTag) {
        read(ATTRIBUTES)
        const sign = read(AFTER_ATTRIBUTES)
        if (!sign) return undefined
        if (sign === '{') return at
        if (sign === '/>') tags.pop()
        this.isInTag = false
        continue
      }
      read(TEXT)
      if (code[at] === '{') return at + 1
      this.isInTag = code[at + 1] !== '/'
      const name = read(this.isInTag ? OPENING : CLOSING)
      if (name === undefined) return undefined
      if (this.isInTag) tags.push(name)
      else if (tags.pop() !== name) return undefined
    } while (tags.length)
    return at
  }
}
