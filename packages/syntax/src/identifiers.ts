const ASCII_IDENTIFIER = /^[a-z$_][\w$]*$/i
const WORD_CHARACTER = /[\w$\\\u0080-\uFFFF]/
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200C\u200D]*$/u

/** Names that sloppy scripts may bind and modules may not. */
export const STRICT_RESERVED: ReadonlySet<string> = new Set(
  'await implements interface let package private protected public static yield'.split(' '),
)

export const UNBINDABLE: ReadonlySet<string> = new Set([
  ...STRICT_RESERVED,
  ...`arguments break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if import in instanceof new null return super switch this throw
  true try typeof var void while with`.split(/\s+/),
])

/** Spelt like an identifier; it may still be a reserved word. */
export function isIdentifierName(name: string): boolean {
  // The full pattern takes milliseconds to compile.
  return ASCII_IDENTIFIER.test(name) || IDENTIFIER.test(name)
}

/** Usable as the name of a variable in a module. */
export function isBindable(name: string): boolean {
  return isIdentifierName(name) && !UNBINDABLE.has(name)
}

export function isWordCharacter(character: string | undefined): boolean {
  return character !== undefined && WORD_CHARACTER.test(character)
}

/** Hands out names that occur nowhere in `code`. Suffixes, since Svelte reserves the `$` prefix. */
export function freshNames(
  code: string,
  isTaken: (name: string) => boolean = () => false,
): (stem: string) => string {
  let suffixes: Set<string> | undefined
  let count = 0
  return (stem) => {
    suffixes ??= new Set(code.match(/_\d+/g))
    do count++
    while (suffixes.has(`_${count}`) || isTaken(`${stem}_${count}`))
    return `${stem}_${count}`
  }
}
