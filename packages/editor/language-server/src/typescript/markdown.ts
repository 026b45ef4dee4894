import { withoutOwnNames } from '@fnspec/typecheck'
import ts from 'typescript'
import { MarkupKind, type MarkupContent } from 'vscode-languageserver/node'

interface Documented {
  readonly documentation?: ts.SymbolDisplayPart[] | undefined
  readonly tags?: ts.JSDocTagInfo[] | undefined
}

/** What an imported name stands for says more than its import. */
export function declarationOf(parts: ts.SymbolDisplayPart[] | undefined): string {
  return withoutOwnNames(ts.displayPartsToString(parts)).replace(
    /^\(alias\) ([^]*)\nimport .*$/,
    '$1',
  )
}

export function markdownOf({ documentation, tags = [] }: Documented, code?: string): MarkupContent {
  const paragraphs = [
    code && `\`\`\`typescript\n${code}\n\`\`\``,
    ts.displayPartsToString(documentation),
    ...tags.map(({ name, text }) => `_@${name}_ ${ts.displayPartsToString(text)}`),
  ]
  return { kind: MarkupKind.Markdown, value: paragraphs.filter(Boolean).join('\n\n') }
}
