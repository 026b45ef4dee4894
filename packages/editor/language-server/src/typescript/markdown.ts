import { withoutOwnNames } from '@fnspec/typecheck'
import ts from 'typescript'
import { MarkupKind, type MarkupContent } from 'vscode-languageserver/node'

interface Documented {
  readonly documentation?: ts.SymbolDisplayPart[] | undefined
  readonly tags?: ts.JSDocTagInfo[] | undefined
}

/** Without the lines on an import, and on the namespace that a docstring makes of a function. */
export function declarationOf(parts: ts.SymbolDisplayPart[] | undefined): string {
  return withoutOwnNames(ts.displayPartsToString(parts))
    .replace(/^\(alias\) ([^]*)\nimport .*$/, '$1')
    .replace(/^(?:module|namespace) .*\n(?=function|const)/, '')
}

export function markdownOf({ documentation, tags = [] }: Documented, code?: string): MarkupContent {
  const paragraphs = [
    code && `\`\`\`typescript\n${code}\n\`\`\``,
    ts.displayPartsToString(documentation),
    ...tags.map(({ name, text }) => `_@${name}_ ${ts.displayPartsToString(text)}`),
  ]
  return { kind: MarkupKind.Markdown, value: paragraphs.filter(Boolean).join('\n\n') }
}
