import { walk } from '@fnspec/syntax'
import { asExpressionCall, asFunctionCall, type Call } from '../shipped/call.ts'
import { parseCall } from './pattern.ts'

/** The call that a recording keeps for a script that was passed to `eval`, if one can stand for it. */
export function callForScript(script: string): Call | undefined {
  const asFunction = asFunctionCall(script)
  return asFunction && parseCall(asFunction) ? asFunction : getterForScript(script)
}

/** The function that gives the value of a script, if that is one expression. */
export function getterForScript(script: string): Call | undefined {
  // As a statement, the script must be the same one expression that it is between parentheses.
  const call = asExpressionCall(script)
  const statements = parseCall({ ...call, body: script })?.node.body
  const [only, ...others] = [...(statements?.directives ?? []), ...(statements?.body ?? [])]
  if (!only || others.length || !/^(ExpressionStatement|Directive)$/.test(only.type)) {
    return undefined
  }
  // At the top of a script these mean something else than in a function.
  let needsTopLevel = false
  walk(only, ({ node }) => {
    needsTopLevel ||=
      (node.type === 'Identifier' && node.name === 'arguments') || node.type === 'MetaProperty'
    return !/^(FunctionExpression|ObjectMethod|ClassBody)$/.test(node.type)
  })
  return !needsTopLevel && parseCall(call) ? call : undefined
}
