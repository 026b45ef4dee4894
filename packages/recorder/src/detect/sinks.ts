import type * as t from '@babel/types'
import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  lookUp,
  memberKey,
  resolveNames,
  unwrap,
  type Scope,
  type ScopedPath,
  type Variable,
} from '@fnspec/syntax'

/** A call that may turn a string into code. */
export interface Sink {
  readonly kind: 'Function' | 'eval'
  readonly call: ScopedPath<t.CallExpression | t.NewExpression>
  /** The expression that gives the constructor, or `eval`. */
  readonly callee: t.Node
  /** False if only the spelling suggests it, and the value will have to tell. */
  readonly isCertain: boolean
  /** Whether `call.arguments` are what the constructor gets, with no `.apply` or the like between. */
  readonly isDirect: boolean
}

const CONSTRUCTOR = /^(Async)?(Generator)?Function$/
const GLOBAL_OBJECT = /^(globalThis|window|self|global)$/
/** These call their first argument. Compilers write the last two for `new F(...args)`. */
const FORWARDERS = /^Reflect\.(construct|apply)$|\.bind\.(apply|call)$|^_construct\d*$/
const MOST_ALIASES = 8

const NO = 0
const MAYBE = 1
const SURELY = 2

export function findCodeGeneration(program: t.Program): Sink[] {
  const calls: Sink['call'][] = []
  resolveNames(program, (path) => {
    if (isCall(path.node) || path.node.type === 'NewExpression') calls.push(path as Sink['call'])
  })

  return calls.flatMap((call): Sink | [] => {
    const { node, scope } = call
    const outer = lastOf(node.callee)
    let callee: t.Node | undefined = node.callee
    if (FORWARDERS.test(dottedName(outer) ?? '')) callee = node.arguments[0]
    else if (isMember(outer) && /^(apply|call|bind)$/.test(memberKey(outer) ?? '')) {
      callee = outer.object
    }
    if (!callee) return []

    const isDirect = callee === node.callee
    if (isEval(callee, scope)) return { kind: 'eval', call, callee, isCertain: true, isDirect }
    // `Function.call.bind(f)` and `Function.apply.call(f)` only borrow a method, and don't get here.
    const likelihood = isConstructor(callee, scope, 0)
    return likelihood === NO
      ? []
      : { kind: 'Function', call, callee, isCertain: likelihood === SURELY, isDirect }
  })
}

/** Looks through parentheses and `(0, value)`. */
function lastOf(expression: t.Node): t.Node {
  const node = unwrap(expression)
  return node.type === 'SequenceExpression' ? lastOf(node.expressions.at(-1)!) : node
}

function isEval(expression: t.Node, scope: Scope, depth: number = 0): boolean {
  const node = lastOf(expression)
  if (isMember(node)) {
    return memberKey(node) === 'eval' && GLOBAL_OBJECT.test(dottedName(node.object) ?? '')
  }
  if (node.type !== 'Identifier' || depth > MOST_ALIASES) return false
  const variable = lookUp(scope, node.name)
  return variable
    ? valuesOf(variable).some((value) => isEval(value.node, value.scope, depth + 1))
    : node.name === 'eval'
}

function isConstructor(expression: t.Node, scope: Scope, depth: number): number {
  const node = lastOf(expression)
  if (depth > MOST_ALIASES) return NO
  if (node.type === 'LogicalExpression') {
    return Math.max(
      isConstructor(node.left, scope, depth + 1),
      isConstructor(node.right, scope, depth + 1),
    )
  }
  if (node.type === 'Identifier') {
    const variable = lookUp(scope, node.name)
    if (!variable) return node.name === 'Function' ? SURELY : NO
    const spelling = CONSTRUCTOR.test(node.name) && variable.kind !== 'function' ? MAYBE : NO
    return valuesOf(variable).reduce(
      (most, value) => Math.max(most, isConstructor(value.node, value.scope, depth + 1)),
      spelling,
    )
  }
  if (!isMember(node)) return NO
  const key = memberKey(node) ?? ''
  if (key === 'constructor') return isFunctionOrItsPrototype(node.object, scope) ? SURELY : NO
  if (!CONSTRUCTOR.test(key)) return NO
  // Put in a variable, `context.Function` is the built-in of some realm. Called at once, it may be anything.
  return depth > 0 || GLOBAL_OBJECT.test(dottedName(node.object) ?? '') ? SURELY : MAYBE
}

function isFunctionOrItsPrototype(expression: t.Node, scope: Scope, depth: number = 0): boolean {
  const node = lastOf(expression)
  if (isFunction(node) || dottedName(node) === 'Function.prototype') return true
  if (depth > MOST_ALIASES) return false
  if (isCall(node)) {
    const [argument] = node.arguments
    return (
      !!argument &&
      dottedName(node.callee)?.endsWith('getPrototypeOf') === true &&
      isFunctionOrItsPrototype(argument, scope, depth + 1)
    )
  }
  const variable = node.type === 'Identifier' ? lookUp(scope, node.name) : undefined
  return (
    !!variable &&
    (variable.kind === 'function' ||
      valuesOf(variable).some((value) =>
        isFunctionOrItsPrototype(value.node, value.scope, depth + 1),
      ))
  )
}

type Value = { node: t.Node; scope: Scope }
const values = new WeakMap<Variable, Value[]>()

/** What a variable is initialised with or assigned. */
function valuesOf(variable: Variable): Value[] {
  if (!values.has(variable)) {
    const found = [...variable.declarations, ...variable.references].flatMap(
      ({ parent, key, scope }): Value | [] => {
        const owner = parent!.node
        if (owner.type === 'VariableDeclarator' && key === 'id' && owner.init) {
          return { node: owner.init, scope }
        }
        if (owner.type === 'AssignmentExpression' && key === 'left') {
          return { node: owner.right, scope }
        }
        // `const { constructor: AsyncFunction } = async () => {}` reads a member, too.
        const declarator = parent!.parent?.parent?.node
        if (
          owner.type !== 'ObjectProperty' ||
          declarator?.type !== 'VariableDeclarator' ||
          !declarator.init ||
          declarator.id !== parent!.parent!.node
        ) {
          return []
        }
        return {
          node: {
            type: 'MemberExpression',
            object: declarator.init,
            property: owner.key,
            computed: owner.computed,
          } as t.Node,
          scope,
        }
      },
    )
    values.set(variable, found)
  }
  return values.get(variable)!
}
