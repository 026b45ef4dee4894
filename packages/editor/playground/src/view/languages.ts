import { javascriptLanguage, typescriptLanguage } from '@codemirror/lang-javascript'
import { yamlLanguage } from '@codemirror/lang-yaml'
import type { Extension } from '@codemirror/state'
import { parseMixed, type Input, type NestedParse, type SyntaxNode } from '@lezer/common'

const CODE_KEY = /^["']?(?:body|expression|function)["']?$/

/** Has JavaScript's parser read the strings that stand under a key for code. */
function codeIn(strings: RegExp, pair: string): ReturnType<typeof parseMixed> {
  return parseMixed(({ name, node, from, to }, input): NestedParse | null => {
    if (!strings.test(name) || !isCode(node, pair, input)) return null
    const quote = Number(name === 'String' || name === 'QuotedLiteral')
    const range = { from: from + quote, to: to - quote }
    return range.from < range.to ? { parser: typescriptLanguage.parser, overlay: [range] } : null
  })
}

function isCode(string: SyntaxNode, pair: string, input: Input): boolean {
  let owner = string.parent
  while (owner && owner.name !== pair) owner = owner.parent
  const key = owner?.firstChild
  return !!key && key.to <= string.from && CODE_KEY.test(input.read(key.from, key.to))
}

/** As a JavaScript expression, since a spec may have comments. */
const JSON_WITH_CODE = javascriptLanguage.configure({
  top: 'SingleExpression',
  wrap: codeIn(/^String$/, 'Property'),
})
const YAML_WITH_CODE = yamlLanguage.configure({
  wrap: codeIn(/^(?:Literal|QuotedLiteral|BlockLiteralContent)$/, 'Pair'),
})

export function languageOf(name: string): Extension {
  if (/\.ya?ml$/i.test(name)) return YAML_WITH_CODE
  if (/\.[jt]s$/.test(name)) return typescriptLanguage
  return /\.[ct]sv$/i.test(name) ? [] : JSON_WITH_CODE
}
