import {
  closest,
  isCall,
  isCallee,
  isFunction,
  isMember,
  isWritten,
  literalKey,
  lookUp,
  memberKey,
  outermostPattern,
  unwrap,
  withWrappers,
  type Call,
  type Member,
  type Path,
  type Scope,
  type ScopedPath,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { isContainer, type Data } from '../../model/data.ts'
import { globalName } from '../host/origin.ts'
import {
  CHANGING_METHODS,
  ITERATING_METHODS,
  METHODS,
  REDUCING_METHODS,
  SORTING_METHODS,
  resultOfFunction,
} from './built-ins.ts'
import { inside, listOf, recordOf, shallowCopyOf, type Held } from './held.ts'
import type { LocalFunction, LocalFunctions } from './local-functions.ts'

/** From the mildest to the gravest. `doubtful` is a list that is shown to an unknown callback. */
const RISKS = ['none', 'doubtful', 'could be changed', 'is changed'] as const
export type Risk = (typeof RISKS)[number]

type Values = readonly Held[]

/** Data that is passed around more often than this counts as lost from sight. */
const MOST_STEPS = 500

/** Follows data from one expression through variables, patterns, callbacks and the module's functions. */
export class Flow {
  risk: Risk = 'none'
  private readonly followed = new Map<Variable, Set<Held>>()
  private readonly exposed = new Map<Held, boolean>()
  private readonly reduced = new Set<t.Node>()
  private steps = 0

  constructor(
    private readonly functions: LocalFunctions,
    private readonly isFrozen: (data: Data) => boolean,
  ) {}

  /** Looks at what is done with the expression at `start`, which may have one of `given` as its value. */
  follow(start: Path, given: Values): void {
    const values = given.filter((value) => this.isExposed(value))
    if (!values.length) return
    if (++this.steps > MOST_STEPS) return this.note('could be changed')
    const path = withWrappers(start)
    const parent = path.parent as ScopedPath
    const { node } = parent
    if (/^(test|discriminant|property|key)$/.test(path.key)) return

    switch (node.type) {
      case 'ExportSpecifier':
      case 'ExportDefaultDeclaration':
      case 'ExpressionStatement':
      case 'UnaryExpression':
      case 'ForInStatement':
        return
      case 'BinaryExpression':
        return node.operator === '|>' ? this.note('could be changed') : undefined
      case 'TemplateLiteral':
        return parent.key === 'quasi' ? this.note('could be changed') : undefined
      case 'SequenceExpression':
        return node.expressions.at(-1) === path.node ? this.follow(parent, values) : undefined
      case 'LogicalExpression':
      case 'ConditionalExpression':
      case 'AwaitExpression':
        return this.follow(parent, values)
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.followMember(parent as ScopedPath<Member>, values)
      case 'ArrayExpression':
        return this.follow(parent, listOf(values))
      case 'ObjectProperty': {
        const key = literalKey(node.key, node.computed)
        if (key === '__proto__') return this.note('could be changed')
        return this.follow(parent.parent!, recordOf(values, key))
      }
      case 'SpreadElement':
        if (parent.key === 'properties') return this.follow(parent.parent!, shallowCopyOf(values))
        return this.follow(parent, inside(values))
      case 'VariableDeclarator':
        return this.bind(node.id, parent.scope, values)
      case 'AssignmentPattern':
        return this.bind(node.left, parent.scope, values)
      case 'AssignmentExpression':
        if (path.key === 'right') this.bind(node.left, parent.scope, values)
        return this.follow(parent, values)
      case 'ForOfStatement': {
        const target =
          node.left.type === 'VariableDeclaration' ? node.left.declarations[0]!.id : node.left
        return this.bind(target, (path as ScopedPath).scope, inside(values))
      }
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.followResult(
          closest(parent, (at) => isFunction(at.node)),
          values,
        )
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return this.followArgument(path, parent as ScopedPath<Call>, values)
      default:
        return this.note('could be changed')
    }
  }

  private note(risk: Risk): void {
    if (RISKS.indexOf(risk) > RISKS.indexOf(this.risk)) this.risk = risk
  }

  private canChange(value: Held): boolean {
    return value.kind !== 'copy' && isContainer(value) && !this.isFrozen(value)
  }

  /** Whether whoever holds this value can change some of the data. */
  private isExposed(value: Held): boolean {
    if (this.canChange(value)) return true
    if (!this.exposed.has(value)) this.exposed.set(value, this.anyExposed(inside([value])))
    return this.exposed.get(value)!
  }

  private anyExposed(values: Values): boolean {
    return values.some((value) => this.isExposed(value))
  }

  private noteWrite(values: Values): void {
    if (values.some((value) => this.canChange(value))) this.note('is changed')
  }

  private followMember(member: ScopedPath<Member>, values: Values): void {
    const key = memberKey(member.node)
    if (isWritten(member)) this.noteWrite(values)
    else if (!isCallee(withWrappers(member))) this.follow(member, inside(values, key))
    else this.followMethod(withWrappers(member).parent as ScopedPath, key ?? '', values)
  }

  private followMethod(call: ScopedPath, name: string, values: Values): void {
    const result = METHODS.get(name)
    if (!result || !isCall(call.node)) return this.note('could be changed')
    if (CHANGING_METHODS.test(name)) this.noteWrite(values)
    this.follow(call, result(values))

    const [callback, initial] = call.node.arguments
    const items = inside(values)
    if (!callback) return
    if (ITERATING_METHODS.test(name)) this.passToCallback(callback, call, [items, []], values)
    else if (SORTING_METHODS.test(name)) this.passToCallback(callback, call, [items, items])
    else if (REDUCING_METHODS.test(name)) {
      this.passToCallback(callback, call, [initial ? [] : items, items, []], values)
      if (!initial) this.follow(call, items)
    }
  }

  /** The callback gets `args`, and after them the list itself. */
  private passToCallback(
    callback: t.Node,
    call: ScopedPath,
    args: Values[],
    list: Values = [],
  ): void {
    const fn = this.functions.find(callback, call.scope)
    const builtIn = resultOfFunction(globalName(callback, call.scope))
    if (fn) this.pass(fn, [...args, list])
    else if (builtIn) this.follow(call, listOf(builtIn(args.flat())))
    else if (this.anyExposed(args.flat())) this.note('could be changed')
    else if (this.anyExposed(list)) this.note('doubtful')
  }

  private followArgument(argument: Path, call: ScopedPath<Call>, values: Values): void {
    const { callee, arguments: args } = call.node
    const position = args.indexOf(argument.node as t.Expression)
    const isSpread = args.slice(0, position + 1).some(({ type }) => type === 'SpreadElement')
    const name = globalName(callee, call.scope)
    const builtIn = resultOfFunction(name)
    const fn = this.functions.find(callee, call.scope)
    const second = args[1] && unwrap(args[1])

    if (name === 'Object.assign' && position > 0 && args[0]!.type === 'ObjectExpression') {
      this.follow(call, shallowCopyOf(values))
    } else if (name === 'Array.from' && second) {
      this.passToCallback(second, call, [inside(values)])
    } else if (name === 'JSON.stringify' && second && !/Literal$|^Array/.test(second.type)) {
      // A replacer is shown each part, and gets the object that holds it as `this`.
      if (globalName(second, call.scope) !== 'undefined') this.note('could be changed')
    } else if (builtIn) this.follow(call, builtIn(values))
    else if (fn && !isSpread && position !== -1 && isCall(call.node)) {
      this.pass(
        fn,
        args.map((_, index) => (index === position ? values : [])),
      )
    } else this.note('could be changed')
  }

  private pass(fn: LocalFunction, args: readonly Values[]): void {
    const { node, scope, usesArguments } = fn
    if (usesArguments && this.anyExposed(args.flat())) return this.note('could be changed')
    node.params
      .filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this')
      .forEach((parameter, index) => {
        if (parameter.type !== 'RestElement') this.bind(parameter, scope, args[index] ?? [])
        else this.bind(parameter.argument, scope, listOf(args.slice(index).flat()))
      })
  }

  /** What a function returns goes to each of its calls, and to each method that has it as a callback. */
  private followResult(fn: Path | undefined, values: Values): void {
    const uses = fn && this.functions.usesOf(fn as Path<t.Function>)
    if (!uses) return this.note('could be changed')
    for (const { parent, key, node } of uses.map(withWrappers)) {
      const call = parent as ScopedPath
      if (!isCall(call.node)) return this.note('could be changed')
      const { callee, arguments: args } = call.node
      const isFrom = args[1] === node && globalName(callee, call.scope) === 'Array.from'
      const method = (args[0] === node && isMember(callee) && memberKey(callee)) || ''

      if (key === 'callee') this.follow(call, values)
      else if (isFrom || method === 'map') this.follow(call, listOf(values))
      else if (method === 'flatMap') this.follow(call, listOf([...values, ...inside(values)]))
      else if (REDUCING_METHODS.test(method)) {
        this.follow(call, values)
        // A result that wraps the one before it would go round without end.
        if (!this.reduced.has(call.node)) {
          this.reduced.add(call.node)
          this.passToCallback(node, call, [values])
          this.reduced.delete(call.node)
        }
      } else if (!ITERATING_METHODS.test(method)) this.note('could be changed')
    }
  }

  private bind(pattern: t.Node | null, scope: Scope, values: Values): void {
    if (!pattern || !this.anyExposed(values)) return
    switch (pattern.type) {
      case 'Identifier':
        return this.followVariable(lookUp(scope, pattern.name), values)
      case 'AssignmentPattern':
        return this.bind(pattern.left, scope, values)
      case 'ArrayPattern':
        return pattern.elements.forEach((element, index) => {
          if (element?.type === 'RestElement') {
            this.bind(element.argument, scope, listOf(inside(values)))
          } else this.bind(element, scope, inside(values, String(index)))
        })
      case 'ObjectPattern':
        return pattern.properties.forEach((member) => {
          if (member.type === 'RestElement') {
            this.bind(member.argument, scope, shallowCopyOf(values))
          } else {
            this.bind(member.value, scope, inside(values, literalKey(member.key, member.computed)))
          }
        })
      default:
        return this.note('could be changed')
    }
  }

  private followVariable(variable: Variable | undefined, values: Values): void {
    if (!variable) return this.note('could be changed')
    const seen = this.followed.get(variable) ?? new Set()
    const fresh = values.filter((value) => !seen.has(value))
    this.followed.set(variable, new Set([...seen, ...fresh]))
    for (const reference of variable.references) {
      const { parent, key } = outermostPattern(reference)
      const isOnlyAssigned =
        key === 'left' && isWritten(reference) && !isLogicalAssignment(parent!.node)
      if (!isOnlyAssigned) this.follow(reference, fresh)
    }
  }
}

function isLogicalAssignment(node: t.Node): boolean {
  return node.type === 'AssignmentExpression' && /^(\|\||&&|\?\?)=$/.test(node.operator)
}
