import ts from 'typescript'
import type { MarkupKind, SignatureHelp, SignatureInformation } from 'vscode-languageserver/node'
import type { Cursor } from '../cursor.ts'
import { markupOf } from '../typescript/markdown.ts'

export function signaturesAt(
  { language, path, offset }: Cursor,
  formats: MarkupKind[] | undefined,
): SignatureHelp | undefined {
  const help = language.getSignatureHelpItems(path, offset, undefined)
  if (!help) return undefined
  const { items, selectedItemIndex, argumentIndex } = help
  const { isVariadic, parameters } = items[selectedItemIndex]!
  return {
    signatures: items.map((item) => signatureOf(item, formats)),
    activeSignature: selectedItemIndex,
    activeParameter: isVariadic ? Math.min(argumentIndex, parameters.length - 1) : argumentIndex,
  }
}

function signatureOf(
  item: ts.SignatureHelpItem,
  formats: MarkupKind[] | undefined,
): SignatureInformation {
  const print = ts.displayPartsToString
  const parameters = item.parameters.map(({ displayParts, documentation }) => ({
    label: print(displayParts),
    documentation: markupOf(formats, { documentation }),
  }))
  const list = parameters.map(({ label }) => label).join(print(item.separatorDisplayParts))
  return {
    label: print(item.prefixDisplayParts) + list + print(item.suffixDisplayParts),
    documentation: markupOf(formats, { documentation: item.documentation }),
    parameters,
  }
}
