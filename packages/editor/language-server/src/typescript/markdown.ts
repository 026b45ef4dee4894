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

/** `formats` are those that the client takes there, the one that it prefers first. */
export function markupOf(
  formats: readonly MarkupKind[] | undefined,
  { documentation, tags = [] }: Documented,
  code?: string,
): MarkupContent {
  const kind = formats?.[0] ?? MarkupKind.PlainText
  const isPlain = kind !== MarkupKind.Markdown
  const paragraphs = [
    code && (isPlain ? code : `\`\`\`typescript\n${code}\n\`\`\``),
    ts.displayPartsToString(documentation),
    ...tags.map(
      ({ name, text }) => `${isPlain ? `@${name}` : `_@${name}_`} ${ts.displayPartsToString(text)}`,
    ),
  ]
  return { kind, value: paragraphs.filter(Boolean).join('\n\n') }
}
