// JavaScript's own grammar can't be put into a string: it doesn't know the escapes, and an open bracket
// or a comment would carry it past the closing quote. These rules colour tokens alone, and stop there.

/** A rule of a TextMate grammar. */
export interface Rule {
  readonly name?: string
  readonly contentName?: string
  readonly match?: string
  readonly begin?: string
  readonly end?: string
  readonly while?: string
  readonly captures?: Readonly<Record<number, Rule>>
  readonly beginCaptures?: Readonly<Record<number, Rule>>
  readonly patterns?: readonly Rule[]
  readonly include?: string
}

export interface Grammar {
  readonly scopeName: string
  readonly injectionSelector: string
  readonly patterns: readonly Rule[]
}

export const { raw } = String

export const EMBEDDED = 'meta.embedded.fnspec'

/** No grammar knows the name of its file, and other formats have a `body` too. That of a spec begins so. */
export const STATEMENT: string = raw`\s*(?:${[
  raw`(?:return|const|var|throw|await|yield|function|async)\b`,
  raw`let\s+(?:[\[{]|[\w$]+\s*(?:[=;,:]|$|\\n))`,
  raw`(?:if|for|while|switch|with)\s*(?:await\s*)?\(|(?:try|do)\s*\{|(?:new|class)\s+[A-Z]`,
  raw`/[/*]|[(;]|\+\+|--\w|\W+use strict`,
  raw`[\w$]+(?:\s*[-+*/|&?]*=|\+\+|--|[(\[]|\??\.[A-Za-z_$])`,
].join('|')})`

const WORD = raw`[\p{L}_$][\p{L}\p{N}_$]*`
const words = (list: string): string => raw`(?<!\.)(?:${list.replaceAll(' ', '|')})(?![\w$])`

const TOKENS: readonly Rule[] = [
  {
    name: 'keyword.control.js',
    match: words(
      'return if else for while do switch case default break continue throw try catch finally await yield with import from as',
    ),
  },
  { name: 'storage.type.js', match: `${words('const let var function class async extends')}|=>` },
  {
    name: 'keyword.operator.expression.js',
    match: words('new delete typeof instanceof void in of'),
  },
  { name: 'constant.language.js', match: words('true false null undefined NaN Infinity') },
  { name: 'variable.language.js', match: words('this arguments super') },
  { name: 'entity.name.function.js', match: raw`${WORD}(?=\s*\()` },
  { name: 'variable.other.property.js', match: raw`(?<=\.)${WORD}` },
  { name: 'variable.other.readwrite.js', match: WORD },
  { name: 'constant.numeric.js', match: raw`\d[\w.]*` },
  { name: 'keyword.operator.js', match: '[-+*/%=<>!&|^~?]' },
]

/** How a string spells the characters of its code. Each is a pattern. */
export interface Spelling {
  /** Any one character or escape, but not the end of the string. */
  readonly character: string
  /** What ends a line of the code. */
  readonly lineEnd?: string
  readonly escape?: string
  /** The quotes that have to be spelt in another way. */
  readonly quotes?: Readonly<Record<string, string>>
}

export function codeRules({ character, lineEnd = '$', escape, quotes = {} }: Spelling): Rule[] {
  const stringIn = (quote: string): Rule => {
    const spelt = quotes[quote] ?? quote
    const escaped = quote === spelt ? raw`\\{1,2}` + quote : raw`\\\\` + spelt
    const inner = `${escaped}|(?!${spelt})${character}`
    return { name: 'string.quoted.js', match: `${spelt}(?:${inner})*+${spelt}` }
  }
  const template = quotes['`'] ?? '`'
  const stop = `(?!${character}|$)`
  const escapes: Rule[] = escape ? [{ name: 'constant.character.escape.js', match: escape }] : []
  return [
    { name: 'comment.line.double-slash.js', match: `//(?:(?!${lineEnd})${character})*` },
    { name: 'comment.block.js', begin: raw`/\*`, end: raw`\*/|${stop}` },
    {
      name: 'string.regexp.js',
      match: raw`(?<=[(,=:!&|?]|[(,=:!&|?] |return )/(?![ */])(?:(?!/)${character})+/[a-z]*`,
    },
    stringIn("'"),
    stringIn('"'),
    {
      name: 'string.template.js',
      begin: template,
      end: `${template}|${stop}`,
      patterns: [
        {
          name: 'meta.template.expression.js',
          contentName: 'meta.embedded.line.js',
          begin: raw`\\?\$\{`,
          end: raw`\}|(?=${template})|${stop}`,
          captures: { 0: { name: 'punctuation.definition.template-expression.js' } },
          patterns: [stringIn("'"), stringIn('"'), ...escapes, ...TOKENS],
        },
        ...escapes,
      ],
    },
    ...escapes,
    ...TOKENS,
  ]
}

/** As in JSON, in JavaScript, and between the double quotes of YAML. */
export function backslashed(quote: string): Spelling {
  return {
    character: raw`(?:\\.|[^${quote}\\\n])`,
    lineEnd: raw`\\n`,
    escape: raw`\\(?:u\h{4}|.)`,
    quotes: { [quote]: `\\\\${quote}` },
  }
}

/** A string that has to end on its line. It is matched whole, so nothing within can run past its end. */
export function stringOnOneLine(quote: string): Rule {
  const spelling = backslashed(quote)
  const mark: Rule = { name: 'string.quoted punctuation.definition.string' }
  return {
    match: `(${quote})(${spelling.character}*+)(${quote}|$)`,
    captures: { 1: mark, 2: { name: EMBEDDED, patterns: codeRules(spelling) }, 3: mark },
  }
}

export function stringOverLines(quote: string, end: string, patterns: readonly Rule[]): Rule {
  const captures = { 0: { name: 'string.quoted punctuation.definition.string' } }
  return { begin: quote, end, captures, contentName: EMBEDDED, patterns }
}
