import { STATEMENT, raw, stringOnOneLine, type Grammar, type Rule } from './code.ts'

const CODE = stringOnOneLine('"')
const OTHER: Rule = { include: 'source.json#value' }

/** JSON's own grammar has read the key. This takes over from the colon, up to the comma. */
function valueOf(key: string, start: string): Rule {
  const isCode = `(?="${start})`
  // In a list, all the lines count from the first that looks like code.
  const lines: Rule = { begin: isCode, end: raw`(?=\])`, patterns: [CODE, OTHER] }
  return {
    begin: raw`(?<=${key})\s*(:)\s*(?=\[|${isCode}|$)`,
    beginCaptures: { 1: { name: 'punctuation.separator.dictionary.key-value.json' } },
    end: raw`,|(?=\})`,
    patterns: [
      { begin: raw`\[`, end: raw`\]`, patterns: [lines, OTHER] },
      { ...CODE, match: isCode + CODE.match },
      OTHER,
    ],
  }
}

export const JSON_GRAMMAR: Grammar = {
  scopeName: 'fnspec.json',
  injectionSelector: 'L:meta.structure.dictionary -string -comment -meta.embedded',
  patterns: [valueOf('"body"|"script"', STATEMENT), valueOf('"expression"|"function"', '')],
}
