// What the text alone tells of a name. Strings and comments count too, and escapes in names don't.

import { isWordCharacter } from './identifiers.ts'

const AFTER_KEYWORD = /(?<=(?:function|class|namespace|module|\*\/|\/\/.*\n)[\s*]*)/y
const AFTER_OPERATOR = /(?<=(?:[=<>&|?!(+-]|[^.]\.|\b(?:new|return|typeof)) *)/y

/** Where a name stands as a word of its own. */
export function mentionsOf(name: string, code: string): number[] {
  const places: number[] = []
  for (let at = code.indexOf(name); at !== -1; at = code.indexOf(name, at + name.length)) {
    if (!isInName(code[at - 1]) && !isInName(code[at + name.length])) places.push(at)
  }
  return places
}

/** Those of its mentions that may declare it, other than as a parameter. */
export function declarationsOf(name: string, code: string): number[] {
  return mentionsOf(name, code).filter((at) => {
    AFTER_KEYWORD.lastIndex = AFTER_OPERATOR.lastIndex = at
    const isUsed = /[.(<[)]/.test(code[at + name.length] ?? '') || AFTER_OPERATOR.test(code)
    return !isUsed || AFTER_KEYWORD.test(code)
  })
}

/** Beyond ASCII, it may be a space. */
function isInName(character: string | undefined): boolean {
  return isWordCharacter(character) && character! <= '~'
}
