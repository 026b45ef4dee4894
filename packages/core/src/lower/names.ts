import type * as t from '@babel/types'
import {
  STRICT_RESERVED,
  isCallee,
  isShorthand,
  isWritten,
  outermostPattern,
  semicolonBefore,
  variableScope,
  type Path,
  type Reference,
  type Variable,
} from '@fnspec/syntax'
import { placeAt } from '@fnspec/text'
import { ASYNC_HINT } from '../diagnostics/wording.ts'
import { keepFunctionName } from './function-names.ts'
import { strictName, type Rewriter } from './rewriter.ts'
import { objectsAskedFor, objectsBetween } from './with.ts'

function replaceName(path: Path, text: string, rewriter: Rewriter): void {
  const { name, start, end } = path.node as t.Identifier
  if (text === name) return
  rewriter.replace(start!, end!, isShorthand(path) ? `${name}: ${text}` : text)
  keepFunctionName(path, text, rewriter)
}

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
        !(parent!.node as t.VariableDeclarator).init &&
        parent!.parent!.key !== 'left'
      if (isBare) replaceName(path, '0', rewriter)
      else replaceName(path, target({ ...path, variable }, name, rewriter), rewriter)
    } else {
      // Of two parameters with one name, the last wins.
      const isHidden = path.key === 'params' && path !== lastParameter
      replaceName(path, isHidden ? rewriter.freshName(variable.name) : name, rewriter)
    }
  }
}

export function lowerReference(reference: Reference, rewriter: Rewriter): void {
  const { node, variable } = reference
  const { name } = node
  if (!variable && rewriter.outer.isUnscopable(name)) return
  const parent = reference.parent!.node
  const objects = objectsAskedFor(reference, rewriter)
  const isGlobal = !variable && name !== 'arguments' && !rewriter.outer.isProvided(name)
  const onGlobalObject = (): string => `${rewriter.helper('globalObject')}.${name}`

  if (isGlobal && name === 'await' && objects.every((object) => object === rewriter.contextName)) {
    const place = placeAt(rewriter.text, node.start!)
    return rewriter.report.add(
      'syntax-error',
      place,
      '`await` is only allowed in an async function.',
      ASYNC_HINT,
    )
  }

  let own = variable ? strictName(name, rewriter) : name
  // Under `with`, a name that the module around a macro also has most likely comes from the object.
  if (
    isGlobal &&
    (STRICT_RESERVED.has(name) || (objects.length && rewriter.outer.isHidden(name)))
  ) {
    const isUnderTypeof = parent.type === 'UnaryExpression' && parent.operator === 'typeof'
    own = isUnderTypeof
      ? onGlobalObject()
      : `${rewriter.helper('globalObject')}[${rewriter.helper('globalKey')}("${name}")]`
  }
  if (isGlobal && objects.length) rewriter.tentativeNames.add(name)
  const choose = (found: (object: string) => string, otherwise: string): string =>
    `${semicolonBefore(reference)}(${chain(objects, name, found, otherwise, rewriter)})`

  if (parent.type === 'UnaryExpression' && parent.operator === 'delete') {
    const otherwise = isGlobal ? `delete ${onGlobalObject()}` : 'false'
    const text = chain(objects, name, (object) => `delete ${object}.${name}`, otherwise, rewriter)
    rewriter.replace(parent.start!, parent.end!, `${semicolonBefore(reference.parent!)}(${text})`)
  } else if (isWritten(reference)) {
    // `x = 1` makes a global, while `x += 1` needs one to be there, even in sloppy code.
    const { node: assignment } = outermostPattern(reference).parent!
    const readsFirst =
      assignment.type === 'UpdateExpression' ||
      (assignment.type === 'AssignmentExpression' && assignment.operator !== '=')
    if (isGlobal && !readsFirst && rewriter.isSloppy(reference)) {
      rewriter.tentativeNames.add(name)
      own = onGlobalObject()
    }
    replaceName(
      reference,
      objects.length ? semicolonBefore(reference) + target(reference, own, rewriter) : own,
      rewriter,
    )
  } else if (!objects.length) {
    replaceName(reference, own, rewriter)
  } else if (parent.type === 'UnaryExpression' && parent.operator === 'typeof') {
    const text = chain(
      objects,
      name,
      (object) => `typeof ${object}.${name}`,
      `typeof ${own}`,
      rewriter,
    )
    rewriter.replace(parent.start!, parent.end!, `${semicolonBefore(reference.parent!)}(${text})`)
  } else if (isCallee(reference)) {
    replaceName(
      reference,
      choose((object) => `${rewriter.helper('withMethod')}(${object}, "${name}")`, own),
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

function chain(
  objects: readonly string[],
  name: string,
  found: (object: string) => string,
  otherwise: string,
  rewriter: Rewriter,
): string {
  return (
    objects
      .map((object) => `${rewriter.helper('withHas')}(${object}, "${name}") ? ${found(object)} : `)
      .join('') + otherwise
  )
}

/** Something to assign to: the property of a `with` object, or else an accessor for the variable. */
function target(reference: Reference, own: string, rewriter: Rewriter): string {
  const {
    node: { name },
    variable,
  } = reference
  const objects = objectsAskedFor(reference, rewriter)
  const value = rewriter.alias('value')
  // What the spec provides is read-only. Without a setter, assigning to it throws.
  const isReadOnly = !variable && rewriter.outer.isProvided(name)
  const setter = isReadOnly ? '' : `, set ${name}(${value}) { ${own} = ${value}; }`
  const accessor = `{ get ${name}() { return ${own}; }${setter} }`
  return `(${chain(objects, name, (object) => object, accessor, rewriter)}).${name}`
}
