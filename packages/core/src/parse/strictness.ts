import { isWritten, memberKey, type Reference, type ScopedPath } from '@fnspec/syntax'

/** Whether this node does something that differs between strict and sloppy code. It errs towards yes. */
export function dependsOnStrictMode(path: ScopedPath): boolean {
  const { node } = path
  switch (node.type) {
    case 'ThisExpression':
      return true
    case 'FunctionDeclaration':
      return path.scope.kind !== 'body'
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return isWritten(path) || /^(arguments|caller)$/.test(memberKey(node) ?? '')
    default:
      return false
  }
}

/** The same for a name. Kind `other` covers a function expression's own name, which is read-only. */
export function isStrictReference(reference: Reference): boolean {
  const { node, variable } = reference
  if (variable && variable.kind !== 'other') return false
  return node.name === 'arguments' || node.name === 'eval' || isWritten(reference)
}
