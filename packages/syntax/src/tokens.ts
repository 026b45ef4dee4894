import { isWordCharacter } from './identifiers.ts'

const LINE_END = /[\r\n\u2028\u2029]/g
const QUOTE_OR_SLASH = /['"`/\r\n]/g

/**
 * Counts the words, signs and line ends of some code, without building anything. Closing brackets other
 * than braces make no node, and nor does a comma, but after a name, as in `{ a, b }`. A string or a
 * comment counts once, up to the first place where it takes a parser to tell what is one.
 */
export function countTokens(code: string): number {
  const search = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from
    return pattern.test(code) ? pattern.lastIndex - 1 : code.length
  }
  let count = 0
  let isSure = true
  let inWord = false
  let isAfterName = false
  let textEnd = 0

  for (let at = 0; at < code.length; at++) {
    const character = code[at]!
    if (character === '\n') count++
    if (at < textEnd) continue
    const isWord = isWordCharacter(character) && !isSpace(character)
    if (isWord && !inWord) isAfterName = character < '0' || character > '9'
    if (isWord) count += inWord ? 0 : 1
    else if (character === ',') count += isAfterName ? 1 : 0
    else if (character === '\r') count += code[at + 1] === '\n' ? 0 : 1
    else if (character > ' ' && character !== ')' && character !== ']') count++
    if (!isWord && character > ' ') isAfterName = false
    inWord = isWord
    if (isWord || !isSure) continue

    if (character === '"' || character === "'" || character === '`') {
      textEnd = endOfString(code, at)
      isSure = textEnd > at
    } else if (character === '/') {
      if (code[at + 1] === '/') textEnd = search(LINE_END, at)
      else if (code[at + 1] === '*') textEnd = code.indexOf('*/', at + 2) + 2
      else {
        // Be this a division or a pattern, it does no harm unless it may hide a quote or a comment.
        const next = search(QUOTE_OR_SLASH, at + 1)
        isSure = !/^(['"`]|\/[/*])/.test(code.slice(next, next + 2))
      }
    } else if (code.startsWith('<!--', at) || code.startsWith('-->', at)) isSure = false
  }
  return count
}

function isSpace(character: string): boolean {
  return character > '~' && /\s/.test(character)
}

/** The start itself for a template that holds code. */
function endOfString(code: string, start: number): number {
  const quote = code[start]
  for (let at = start + 1; at < code.length; at++) {
    const character = code[at]
    if (character === '\\') at++
    else if (character === quote) return at + 1
    else if (quote === '`' ? character === '$' && code[at + 1] === '{' : character === '\n') break
  }
  return start
}
