import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  lastOf,
  literalString,
  memberKey,
  resolveNames,
  unwrap,
  walk,
  type Scope,
  type t,
} from '@fnspec/syntax'
import { needsAt } from './needs.ts'
import {
  argumentsFor,
  candidatesOf,
  definitionsOf,
  valuesOf,
  type Candidate,
  type Value,
} from './values.ts'

/** Whether an expression gives the global object every time, in some runs, or that of another window. */
export type Globality = 'always' | 'sometimes' | 'foreign' | undefined

const NAME = /^(globalThis|window|self|global)$/
const OTHER_WINDOW = /^(contentWindow|defaultView|top|parent|opener)$/
/** How many members, arguments and results are looked through. */
const MOST_STEPS = 4

export function globalityOf(expression: t.Node, scope: Scope, depth: number = 0): Globality {
  if (depth > MOST_STEPS) return undefined
  const verdicts = candidatesOf(expression, scope)
    .filter(({ variable }) => !variable || variable.kind === 'parameter' || !valuesOf(variable)[0])
    .filter(({ node }) => !node.type.endsWith('Literal'))
    .map((candidate) => judge(candidate, depth + 1))
  if (verdicts.length && verdicts.every((one) => one === 'always')) return 'always'
  if (verdicts.includes('always') || verdicts.includes('sometimes')) return 'sometimes'
  return verdicts.find(Boolean)
}

function judge({ node, scope, variable }: Candidate, depth: number): Globality {
  if (variable) {
    // A wrapper takes it under its own name, as in `function (window, document) {`.
    if (NAME.test(variable.name) && variable.name !== 'self') return 'always'
    const isGiven = argumentsFor(variable).some((one) => globalityOf(one.node, one.scope, depth))
    return isGiven || variable.name === 'self' ? 'sometimes' : undefined
  }
  if (node.type === 'Identifier') {
    return NAME.test(node.name) ? 'always' : OTHER_WINDOW.test(node.name) ? 'foreign' : undefined
  }
  if (node.type === 'ThisExpression') return isInFunction(scope) ? undefined : 'sometimes'
  if (isMember(node)) {
    const key = memberKey(node) ?? ''
    if (/^(contentWindow|defaultView)$/.test(key)) return 'foreign'
    if (!NAME.test(key) && !OTHER_WINDOW.test(key)) return undefined
    const owner = globalityOf(node.object, scope, depth)
    return owner && (NAME.test(key) ? owner : 'foreign')
  }
  if (!isCall(node)) return undefined
  if (isSpeltOutIdiom(node)) return 'always'
  function returnsIt({ node: fn, scope: around }: Value<t.Function>): boolean {
    if (needsAt(scope)?.whole(fn)) return false
    const inner = withLocalsOf(fn, around)
    return resultsOf(fn).some((result) =>
      result.type === 'ThisExpression' ? isCalledAtOnce : globalityOf(result, inner, depth),
    )
  }
  const isCalledAtOnce = isFunction(unwrap(node.callee))
  return definitionsOf(node.callee, scope).some(returnsIt) ? 'sometimes' : undefined
}

/** One that is named like the global object is taken for that. */
function withLocalsOf(fn: t.Function, parent: Scope): Scope {
  const locals = resolveNames(fn).variables.filter(({ name }) => !NAME.test(name))
  return {
    parent,
    kind: 'block',
    node: fn,
    bindings: new Map(locals.map((one) => [one.name, one])),
  }
}

function isSpeltOutIdiom({
  callee,
  arguments: args,
}: t.CallExpression | t.Of<'OptionalCallExpression'>): boolean {
  const inner = lastOf(callee)
  const [name, [code]] =
    isCall(inner) || inner.type === 'NewExpression'
      ? [dottedName(inner.callee), inner.arguments]
      : [dottedName(inner), args]
  return /^(Function|eval)$/.test(name ?? '') && /\bthis\W*$/.test(literalString(code) ?? '')
}

function isInFunction(from: Scope): boolean {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.kind === 'parameters' && scope.node.type !== 'ArrowFunctionExpression') return true
  }
  return false
}

function resultsOf({ body }: t.Function): t.Node[] {
  const results: t.Node[] = body.type === 'BlockStatement' ? [] : [body]
  walk(body, ({ node }) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
    return !node.type.endsWith('Expression') && !isFunction(node)
  })
  return results
}
