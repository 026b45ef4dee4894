import { nodeAt } from '@fnspec/typecheck'
import ts from 'typescript'
import { parseScripts } from '../typescript/scripts.ts'
import { VERBATIM, type Literal } from './literal.ts'

export function scriptLiteralAt(file: string, text: string, offset: number): Literal {
  const script = parseScripts(file, text).find(({ tree }) => offset < tree.end)
  const node = script && nodeAt(script.tree, offset)
  if (node && ts.isStringLiteral(node)) {
    const quote = node.getText()[0]!
    return { quote, encode: (value) => value.replace(new RegExp(`[\\\\${quote}]`, 'g'), '\\$&') }
  }
  if (!node || !ts.isTemplateLiteralToken(node)) return VERBATIM

  const { parent } = ts.findAncestor(node, ts.isTemplateLiteral)!
  const tag = ts.isTaggedTemplateExpression(parent) ? importedNameOf(parent.tag) : undefined
  // A raw template has no escapes. These signs come up only in the code's own strings, which do.
  if (tag === 'raw') {
    return { encode: (value) => value.replaceAll('`', '\\x60').replaceAll('${', '\\x24{') }
  }
  return { encode: (value) => value.replace(tag === 'js' ? /`|\$\{/g : /[\\`]|\$\{/g, '\\$&') }
}

function importedNameOf(tag: ts.Expression): string {
  if (ts.isPropertyAccessExpression(tag)) return tag.name.text
  const local = tag.getText()
  const renamed = tag.getSourceFile().text.matchAll(/\b(js|dedent|singleLine)(?: as |: ?)([\w$]+)/g)
  return [...renamed].find(([, , name]) => name === local)?.[1] ?? local
}
