// Assigning to a name that a `with` object may have, or that may make a global. The object is chosen before the value is worked out.

import { semicolonBefore, outerStartOf, type Path, type Reference, type t } from '@fnspec/syntax'
import { keepFunctionName, replaceName } from './function-names.ts'
import { CONTINUING, type Rewriter } from './rewriter.ts'
import { askInTurn, objectsAskedFor } from './with.ts'

interface Target {
  readonly name: string
  /** What is assigned to if no object has the name. */
  readonly own: string
  /** The assignment of a value to that. */
  store(value: string): string
  /** Gives `found` of the object that has the name, or else `otherwise`. */
  ask(found: (object: string) => string, otherwise: string): string
}

const itself = (object: string): string => object

/** Sloppy code assigns to a global of this name, and makes one if there is none. */
export function lowerGlobalAssignment(reference: Reference, rewriter: Rewriter): void {
  const { name } = reference.node
  const value = rewriter.alias('value')
  const call = `${rewriter.helper('assignGlobal')}("${name}", (${value}) => ${name} = ${value}, `
  const { node } = reference.parent!
  if (node.type !== 'AssignmentExpression' || objectsAskedFor(reference, rewriter).length) {
    return lowerAssignment(reference, name, rewriter, (given) => `${call}${given})`)
  }
  rewriter.replace(node.start, outerStartOf(node.right), call)
  rewriter.close(node, ')')
  rewriter.keepApart(node, CONTINUING)
  keepFunctionName(reference, value, rewriter)
}

export function lowerAssignment(
  reference: Reference,
  own: string,
  rewriter: Rewriter,
  store: Target['store'] = (value) => `${own} = ${value}`,
): void {
  const { name, start } = reference.node
  const objects = objectsAskedFor(reference, rewriter)
  const target: Target = {
    name,
    own,
    store,
    ask: (found, otherwise) => askInTurn(objects, name, found, otherwise, rewriter),
  }
  const parent = reference.parent!
  const { node } = parent
  const loop = (node.type === 'VariableDeclarator' && !node.init ? parent.parent!.parent! : parent)
    .node

  const isReadOnly = !reference.variable && rewriter.outer.isProvided(name)
  // A default value of a parameter can't see the temporaries.
  if (isReadOnly || start < rewriter.body.start) {
    lowerToAccessor(reference, target, isReadOnly, rewriter)
  } else if (node.type === 'UpdateExpression') {
    lowerUpdate(parent as Path<t.Of<'UpdateExpression'>>, target, rewriter)
  } else if (loop.type === 'ForInStatement' || loop.type === 'ForOfStatement') {
    lowerLoopTarget(reference, loop, target, rewriter)
  } else if (node.type === 'AssignmentExpression') {
    lowerStore(reference, node.operator, node.right, target, rewriter)
  } else if (node.type === 'VariableDeclarator') {
    lowerStore(reference, '=', node.init!, target, rewriter)
  } else lowerToAccessor(reference, target, false, rewriter)
}

function lowerUpdate(
  path: Path<t.Of<'UpdateExpression'>>,
  target: Target,
  rewriter: Rewriter,
): void {
  const { start, end, prefix, operator } = path.node
  const update = (place: string): string => (prefix ? operator + place : place + operator)
  const text = target.ask((object) => update(`${object}.${target.name}`), update(target.own))
  rewriter.replace(start, end, `${semicolonBefore(path)}(${text})`)
  rewriter.keepApart(path.node, /[([`]/)
}

/** The loop fills a temporary. An `if` passes that on without a block, whose names could hide the target. */
function lowerLoopTarget(
  reference: Reference,
  { body }: t.ForXStatement,
  { name, store, ask }: Target,
  rewriter: Rewriter,
): void {
  const value = rewriter.temporary('assigned')
  const stored = ask((object) => `${object}.${name} = ${value}`, store(value))
  replaceName(reference, value, rewriter)
  rewriter.close(body, `if (${stored}, false); else `, body.start)
}

/**
 * `a = b` becomes `(owner = first(FOUND, value = b)) ? owner.a = value : a = value`. While `b` runs, the
 * object waits as an argument, so `b` may use the same two temporaries.
 */
function lowerStore(
  reference: Reference,
  operator: string,
  given: t.Node,
  { name, own, store, ask }: Target,
  rewriter: Rewriter,
): void {
  const [owner, value] = [rewriter.temporary('owner'), rewriter.temporary('assigned')]
  const hold = (object: string): string =>
    `(${owner} = ${rewriter.helper('first')}(${object}, ${value} = `
  const current = `${hold(`${owner} = ${ask(itself, 'null')}`)}(${owner} ? ${owner}.${name} : ${own})`
  const stored = `)) ? ${owner}.${name} = ${value} : ${store(value)}`
  const sign = operator.slice(0, -1)

  let [opening, closing] = [`${current} ${sign} (`, `)${stored}`]
  if (!sign) [opening, closing] = [hold(ask(itself, 'null')), stored]
  else if (/^(&&|\|\||\?\?)$/.test(sign)) {
    ;[opening, closing] = [`${current})), ${value} ${sign} (${hold(owner)}`, `${stored})`]
  }

  const whole = reference.parent!
  rewriter.replace(whole.node.start, outerStartOf(given), `${semicolonBefore(whole)}(${opening}`)
  rewriter.close(whole.node, `${closing})`)
  rewriter.keepApart(whole.node, CONTINUING)
  keepFunctionName(reference, value, rewriter)
}

/** A pattern needs one expression to assign to: the object's property, or an accessor for the variable. */
function lowerToAccessor(
  reference: Reference,
  { name, own, store, ask }: Target,
  isReadOnly: boolean,
  rewriter: Rewriter,
): void {
  const value = rewriter.alias('value')
  // What the spec provides has no setter, so assigning to it throws.
  const setter = isReadOnly ? '' : `, set ${name}(${value}) { ${store(value)}; }`
  const accessor = `{ get ${name}() { return ${own}; }${setter} }`
  const text = `${semicolonBefore(reference)}(${ask(itself, accessor)}).${name}`
  replaceName(reference, text, rewriter)
}
