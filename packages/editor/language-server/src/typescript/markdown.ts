import ts from 'typescript'
import { MarkupKind, type MarkupContent } from 'vscode-languageserver/node'

interface Documented {
  readonly documentation?: ts.SymbolDisplayPart[] | undefined
  readonly tags?: ts.JSDocTagInfo[] | undefined
}

/** Siblings reach a module by an import that the user didn't write, so no import is shown. */
export function declarationOf(parts: ts.SymbolDisplayPart[] | undefined): string {
  return ts.displayPartsToString(parts).replace(/^\(alias\) ([^]*)\nimport .*$/, '$1')
}

export function markdownOf({ documentation, tags = [] }: Documented, code?: string): MarkupContent {
  // Our modules give each argument its type by a tag that says nothing else.
  const told = tags.filter(({ name, text }) => name !== 'param' || text?.length !== 1)
  const paragraphs = [
    code && `\`\`\`typescript\n${code}\n\`\`\``,
    ts.displayPartsToString(documentation),
    ...told.map(({ name, text }) => `_@${name}_ ${ts.displayPartsToString(text)}`),
  ]
  return { kind: MarkupKind.Markdown, value: paragraphs.filter(Boolean).join('\n\n') }
}
