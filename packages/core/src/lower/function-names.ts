import type * as t from '@babel/types'
import {
  anonymousValueOf,
  isFunction,
  nextToken,
  propertyKey,
  rangeOf,
  type Path,
} from '@fnspec/syntax'
import type { Rewriter } from './rewriter.ts'

/** Notes the function whose `name` would change now that the variable at `path` is spelt as `text`. */
export function keepFunctionName(path: Path, text: string, rewriter: Rewriter): void {
  const { node, parent, key } = path
  const { name } = node as t.Identifier
  const owner = parent!.node
  if (key === 'id' && isFunction(owner)) {
    const call = `${rewriter.helper('named')}(`
    if (owner.type === 'FunctionExpression') {
      rewriter.replace(owner.start!, owner.start!, `(${call}`)
      rewriter.close(owner.end!, `, "${name}"))`)
    } else if (parent!.parent!.node.type === 'BlockStatement') {
      rewriter.prepend(parent!.parent!.node, `${call}${text}, "${name}");`)
    }
    return
  }

  const value = anonymousValueOf(path)
  if (value) rewriter.unnamed.push({ value, name })
}

/** A property names an anonymous function just as a variable does. */
export function nameFunctions(rewriter: Rewriter): void {
  const code = rewriter.text.value
  for (const { value, name } of rewriter.unnamed.toSorted(
    (a, b) => a.value.start! - b.value.start!,
  )) {
    const { start, end } = rangeOf(value)
    rewriter.replace(start, start, `({ ${propertyKey(name)}: `)
    rewriter.close(end, ` }).${name}`)
    // No line can continue an arrow function's block, but one could continue the member.
    const isArrow = value.type === 'ArrowFunctionExpression'
    if (isArrow && /[([`+/-]/.test(code[nextToken(code, end)]!)) rewriter.terminate(end)
  }
}
