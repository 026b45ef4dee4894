// What part a name plays in the code around it.

import ts from 'typescript'

/** Whether it names a variable of its file, and not only a member or another module's export. */
export function isBare(node: ts.Identifier): boolean {
  const { parent } = node
  if (ts.isExportSpecifier(parent)) {
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node
  }
  const { name, propertyName, right } = parent as Partial<
    Record<'name' | 'propertyName' | 'right', ts.Node>
  >
  if (propertyName === node || (ts.isQualifiedName(parent) && right === node)) return false
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    (ts.isObjectLiteralElement(parent) && !ts.isShorthandPropertyAssignment(parent))
  return !isMember || name !== node
}

/** For a name that leads nowhere: a member of `any`, or a string that has to be a key. */
export function mayBeKey(node: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = node
  if (ts.isIdentifier(node)) {
    const isRead = ts.isPropertyAccessExpression(parent) && parent.name === node
    return isRead || ts.isBindingElement(parent)
  }
  if (ts.isElementAccessExpression(parent) || ts.isLiteralTypeNode(parent)) return true
  const wanted = checker.getContextualType(node as ts.Expression)
  const type = wanted && (checker.getBaseConstraintOfType(wanted) ?? wanted)
  return !!type && (type.isUnion() ? type.types : [type]).some((one) => one.isStringLiteral())
}

export function hasMethod(node: ts.Node, name: string, checker: ts.TypeChecker): boolean {
  const member = checker.getTypeAtLocation(node).getProperty(name)
  return !!member && checker.getTypeOfSymbol(member).getCallSignatures().length > 0
}

/** Whether an object with this method is handed on here, or a module is required without its type. */
export function losesTrack(node: ts.Identifier, method: string, checker: ts.TypeChecker): boolean {
  const { parent } = node
  if (node.text === 'require') return !!(checker.getTypeAtLocation(parent).flags & ts.TypeFlags.Any)
  const isFollowed =
    ts.isPropertyAccessExpression(parent) ||
    ts.isExportAssignment(parent) ||
    ((parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent))
  return !isFollowed && hasMethod(node, method, checker)
}
