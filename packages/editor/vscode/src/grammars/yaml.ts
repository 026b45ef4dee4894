import {
  EMBEDDED,
  STATEMENT,
  backslashed,
  codeRules,
  raw,
  stringOverLines,
  type Grammar,
  type Rule,
} from './code.ts'

/** Looks back at the indentation of a key, in which the dash of a list counts as a space. */
const AT_KEY = '(?<=^( *)(?:-( )( *))?)'
/** A blank line, or one that is indented more than that key. */
const BELOW_KEY = raw`(?<=^ *) *$|(?<=^\1\2\2\3 +)(?=\S)`
const KEY_CAPTURES = {
  4: { name: 'string.unquoted.plain.yaml entity.name.tag.yaml' },
  5: { name: 'punctuation.separator.key-value.yaml' },
}
const COMMENT: Rule = { name: 'comment.line.number-sign.yaml', match: raw`(?<=\s)#.*` }
const PLAIN = codeRules({ character: '(?:(?! #).)' })
const QUOTED: readonly Rule[] = [
  stringOverLines('"', '"', codeRules(backslashed('"'))),
  stringOverLines(
    "'",
    "'(?!')",
    codeRules({ character: raw`(?:''|[^'\n])`, escape: "''", quotes: { "'": "''" } }),
  ),
]

function rulesFor(key: string, start: string): Rule[] {
  const head = raw`(?=${key})${AT_KEY}(${key})(:) +(?:&\S+ +)?`
  const inBraces = raw`(?<=[{,] ?(?:${key}):) +`
  return [
    {
      begin: raw`${head}([|>][-+\d]*)(?:\s+(#.*))?\s*$`,
      beginCaptures: {
        ...KEY_CAPTURES,
        6: { name: 'keyword.control.flow.block-scalar.yaml' },
        7: { name: COMMENT.name! },
      },
      while: BELOW_KEY,
      patterns: [
        // A block has no escapes and ends by its indentation, so JavaScript's own grammar can have it.
        {
          begin: raw`(?=\S)(?=${start})`,
          end: '(?!)',
          name: EMBEDDED,
          patterns: [{ include: 'source.js' }],
        },
        { begin: raw`(?=\S)`, end: '(?!)', name: 'string.unquoted.block.yaml' },
      ],
    },
    {
      begin: `${head}(?=["']${start})`,
      beginCaptures: KEY_CAPTURES,
      while: BELOW_KEY,
      patterns: [...QUOTED, COMMENT],
    },
    {
      begin: raw`${head}(?![\s|>"'*&!\[{#])(?=${start})`,
      beginCaptures: KEY_CAPTURES,
      while: BELOW_KEY,
      contentName: EMBEDDED,
      patterns: [COMMENT, ...PLAIN],
    },
    { begin: `${inBraces}(?=["']${start})`, end: raw`(?=[,}])`, patterns: QUOTED },
    {
      match: raw`${inBraces}(?![\s"'*&!\[{])(?=${start})([^,}\n]+)`,
      captures: { 1: { name: EMBEDDED, patterns: PLAIN } },
    },
  ]
}

export const YAML_GRAMMAR: Grammar = {
  scopeName: 'fnspec.yaml',
  injectionSelector: 'L:source.yaml -string -comment -meta.embedded',
  patterns: [...rulesFor('body|script', STATEMENT), ...rulesFor('expression|function', '')],
}
