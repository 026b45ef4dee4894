import {
  anonymousValueOf,
  isFunction,
  isShorthand,
  propertyKey,
  type Path,
  type t,
} from '@fnspec/syntax'
import { CONTINUING, type Rewriter } from './rewriter.ts'

export function replaceName(path: Path, text: string, rewriter: Rewriter): void {
  const { name, start, end } = path.node as t.Identifier
  if (text === name) return
  rewriter.replace(start, end, isShorthand(path) ? `${propertyKey(name)}: ${text}` : text)
  keepFunctionName(path, text, rewriter)
}

/** Keeps the `name` of a function from changing, now that the variable at `path` is spelt as `text`. */
export function keepFunctionName(path: Path, text: string, rewriter: Rewriter): void {
  const { node, parent, key } = path
  const { name } = node as t.Identifier
  const owner = parent!.node
  if (key === 'id' && isFunction(owner)) {
    const call = `${rewriter.helper('named')}(`
    if (owner.type === 'FunctionExpression') {
      rewriter.replace(owner.start, owner.start, `(${call}`)
      rewriter.close(owner, `, "${name}"))`)
    } else if (parent!.parent!.node.type === 'BlockStatement') {
      rewriter.prepend(parent!.parent!.node, `${call}${text}, "${name}");`)
    }
    return
  }

  const value = anonymousValueOf(path)
  if (!value) return
  // A property names an anonymous function just as a variable does.
  rewriter.replace(value.start, value.start, `({ ${propertyKey(name)}: `)
  rewriter.close(value, ` }).${name}`)
  // No line can continue an arrow function's block, but one could continue the member.
  if (value.type === 'ArrowFunctionExpression') rewriter.keepApart(value, CONTINUING)
}
