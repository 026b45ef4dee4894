import {
  STRICT_RESERVED,
  isBindable,
  isCallee,
  isWritten,
  outermostPattern,
  semicolonBefore,
  variableScope,
  type Path,
  type Reference,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { placeAt } from '@fnspec/text'
import { ASYNC_HINT } from '../diagnostics/wording.ts'
import { lowerAssignment, lowerGlobalAssignment } from './assignments.ts'
import { replaceName } from './function-names.ts'
import { strictName, type Rewriter } from './rewriter.ts'
import { askInTurn, objectsAskedFor, objectsBetween } from './with.ts'

export function lowerLabel(path: Path, rewriter: Rewriter): void {
  if (path.key === 'label') {
    replaceName(path, strictName((path.node as t.Identifier).name, rewriter), rewriter)
  }
}

export function lowerDeclarations(variable: Variable, rewriter: Rewriter): void {
  const name = strictName(variable.name, rewriter)
  const lastParameter = variable.declarations.findLast(({ key }) => key === 'params')

  for (const path of variable.declarations) {
    const home = variableScope(path.scope)
    const isVar =
      (outermostPattern(path).parent!.parent?.node as t.VariableDeclaration | undefined)?.kind ===
      'var'
    if (isVar && objectsBetween(path.scope, home, rewriter).length) {
      rewriter.prepend(home.node, `var ${name};`)
      const { parent, key } = path
      const isBare =
        key === 'id' &&
        !(parent!.node as t.Of<'VariableDeclarator'>).init &&
        parent!.parent!.key !== 'left'
      if (isBare) replaceName(path, '0', rewriter)
      else lowerAssignment({ ...path, variable }, name, rewriter)
    } else {
      // Of two parameters with one name, the last wins.
      const isHidden = path.key === 'params' && path !== lastParameter
      replaceName(path, isHidden ? rewriter.freshName(variable.name) : name, rewriter)
    }
  }
}

/** A script's top-level `let` is no property of the global object, so only its bare name can reach it. */
function canStandBare(name: string, { outer }: Rewriter): boolean {
  return isBindable(name) && !outer.isHidden(name, true)
}

function globalDeletion(name: string, rewriter: Rewriter): string {
  if (!canStandBare(name, rewriter)) return `delete ${rewriter.helper('globalObject')}.${name}`
  rewriter.tentativeNames.add(name)
  return `${rewriter.helper('deleteGlobal')}("${name}", () => ${name})`
}

export function lowerReference(reference: Reference, rewriter: Rewriter): void {
  const { node, variable } = reference
  const { name } = node
  if (rewriter.outer.isUnscopable(name)) return
  const parent = reference.parent!.node
  const objects = objectsAskedFor(reference, rewriter)
  const isGlobal = !variable && name !== 'arguments' && !rewriter.outer.isProvided(name)

  if (isGlobal && name === 'await' && objects.every((object) => object === rewriter.contextName)) {
    const place = placeAt(rewriter.text, node.start)
    return rewriter.report.add(
      'syntax-error',
      place,
      '`await` is only allowed in an async function.',
      ASYNC_HINT,
    )
  }

  let own = variable ? strictName(name, rewriter) : name
  const isUnreachable =
    isGlobal && (STRICT_RESERVED.has(name) || rewriter.outer.isHidden(name, objects.length > 0))
  if (isUnreachable) {
    const isUnderTypeof = parent.type === 'UnaryExpression' && parent.operator === 'typeof'
    own = isUnderTypeof
      ? `${rewriter.helper('globalObject')}.${name}`
      : `${rewriter.helper('globalObject')}[${rewriter.helper('globalKey')}("${name}")]`
  }
  if (isGlobal && objects.length) rewriter.tentativeNames.add(name)
  const choose = (found: (object: string) => string, otherwise: string): string =>
    `${semicolonBefore(reference)}(${askInTurn(objects, name, found, otherwise, rewriter)})`

  if (parent.type === 'UnaryExpression' && parent.operator === 'delete') {
    const otherwise = isGlobal ? globalDeletion(name, rewriter) : 'false'
    const text = askInTurn(
      objects,
      name,
      (object) => `delete ${object}.${name}`,
      otherwise,
      rewriter,
    )
    rewriter.replace(parent.start, parent.end, `${semicolonBefore(reference.parent!)}(${text})`)
  } else if (isWritten(reference)) {
    // `x = 1` makes a global, while `x += 1` needs one to be there, even in sloppy code.
    const { node: assignment } = outermostPattern(reference).parent!
    const readsFirst =
      assignment.type === 'UpdateExpression' ||
      (assignment.type === 'AssignmentExpression' && assignment.operator !== '=')
    if (isGlobal && !readsFirst && rewriter.isSloppy(reference)) {
      rewriter.tentativeNames.add(name)
      if (canStandBare(name, rewriter)) return lowerGlobalAssignment(reference, rewriter)
      own = `${rewriter.helper('globalObject')}.${name}`
    }
    if (objects.length) lowerAssignment(reference, own, rewriter)
    else replaceName(reference, own, rewriter)
  } else if (!objects.length) {
    replaceName(reference, own, rewriter)
  } else if (parent.type === 'UnaryExpression' && parent.operator === 'typeof') {
    const text = askInTurn(
      objects,
      name,
      (object) => `typeof ${object}.${name}`,
      `typeof ${own}`,
      rewriter,
    )
    rewriter.replace(parent.start, parent.end, `${semicolonBefore(reference.parent!)}(${text})`)
  } else if (isCallee(reference)) {
    replaceName(
      reference,
      choose((object) => `${rewriter.helper('withMethod')}(${object}, ${object}.${name})`, own),
      rewriter,
    )
  } else {
    replaceName(
      reference,
      choose((object) => `${object}.${name}`, own),
      rewriter,
    )
  }
}
