import {
  closest,
  hasThisOfClass,
  resolveNames,
  stringLiteral,
  type Path,
  type t,
} from '@fnspec/syntax'
import { applyEdits, placeAt, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Lowered } from '../model/code.ts'
import { lowerArguments, separateOwnArguments } from './arguments.ts'
import { hoistBlockFunctions } from './block-functions.ts'
import { refuseInimitable } from './inimitable.ts'
import { lowerDeclarations, lowerLabel, lowerReference } from './names.ts'
import { Rewriter, thisOwner, type LoweringOptions } from './rewriter.ts'
import { lowerVarInWith, lowerWith } from './with.ts'

/** Rewrites what only a script may do, above all a sloppy one, as code that a module accepts. */
export function lower(
  { node: root, comments }: { node: t.FunctionExpression; comments: readonly t.Comment[] },
  text: Text,
  options: LoweringOptions,
  context: Context,
): { text: Text; lowered: Lowered } {
  const rewriter = new Rewriter(text, root.body, options, context)
  const boxed = new Set<t.Node>()

  const names = resolveNames(root, (path) => {
    const { node } = path
    switch (node.type) {
      case 'WithStatement':
        return lowerWith(node, rewriter)
      case 'VariableDeclaration':
        return lowerVarInWith(path, rewriter)
      case 'ThisExpression':
        return lowerThis(path, boxed, rewriter)
      case 'Identifier':
        return lowerLabel(path, rewriter)
      case 'NumericLiteral':
      case 'StringLiteral':
      case 'DirectiveLiteral':
        return lowerOctal(node, rewriter)
    }
  })
  separateOwnArguments(names, rewriter)
  hoistBlockFunctions(names, rewriter)
  for (const variable of names.variables) lowerDeclarations(variable, rewriter)
  for (const reference of names.references) lowerReference(reference, rewriter)
  lowerArguments(names, rewriter)
  refuseInimitable(names, rewriter)
  for (const { start } of comments) {
    if (text.value[start] !== '/') rewriter.replace(start, start, '// ')
  }
  const { helpers, tentativeNames, isTooLarge, report } = rewriter
  if (isTooLarge) report.add('code-too-large', placeAt(text, root.body.start + '{\n'.length))
  return {
    text: isTooLarge ? text : applyEdits(text, rewriter.edits()),
    lowered: { helpers, tentativeNames },
  }
}

/** A sloppy function gets the global object for a missing `this`, and a box for a primitive one. */
function lowerThis(path: Path, boxed: Set<t.Node>, rewriter: Rewriter): void {
  const owner = thisOwner(path)
  const isOfClass = closest(path, (at) => at === owner || hasThisOfClass(at)) !== owner
  if (isOfClass || !rewriter.isSloppy(owner)) return

  const { start, end } = path.node
  const box = `${rewriter.helper('sloppyThis')}(this)`
  if (start < owner.node.body.start) return rewriter.replace(start, end, `(${box})`)
  if (!boxed.has(owner.node)) {
    rewriter.prepend(owner.node.body, `const ${rewriter.alias('self')} = ${box};`)
  }
  boxed.add(owner.node)
  rewriter.replace(start, end, rewriter.alias('self'))
}

function lowerOctal(
  node: t.NumericLiteral | t.StringLiteral | t.Of<'DirectiveLiteral'>,
  rewriter: Rewriter,
): void {
  const raw = rewriter.text.value.slice(node.start, node.end)
  if (node.type === 'NumericLiteral') {
    // The space keeps `010.toFixed()` parsing.
    if (/^0\d/.test(raw)) rewriter.replace(node.start, node.end, `${node.value} `)
  } else if (/\\\d/.test(raw)) {
    const value = (node.extra?.expressionValue as string | undefined) ?? node.value
    rewriter.replace(node.start, node.end, stringLiteral(value))
  }
}
