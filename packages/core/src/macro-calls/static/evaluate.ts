import {
  isCall,
  isMember,
  isWritten,
  literalKey,
  lookUp,
  unwrap,
  walk,
  type Scope,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { pinned, textOf, unescape, type Place, type Source, type Text } from '@fnspec/text'
import type { Context } from '../../context.ts'
import { MAX_NESTING } from '../../limits.ts'
import { asText, isContainer, type Data } from '../../model/data.ts'
import { exportOf, isBuilder, originOfVariable, type Origin } from '../host/origin.ts'
import { Builders } from './builders.ts'
import type { Evaluation } from './evaluation.ts'
import { evaluateMember, evaluateObject } from './objects.ts'
import { evaluateCall, evaluateTagged, evaluateTemplate } from './operations.ts'
import { evaluateBinary, evaluateChoice, evaluateUnary } from './operators.ts'
import { weightOfMaking } from './weight.ts'

const GLOBAL_VALUES = new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
])

/** Works out the value of an expression without running it. */
export class Evaluator implements Evaluation {
  /** The value of each constant and JSON import that was needed. */
  readonly values: Map<Variable, Data | undefined> = new Map()
  /** Each name that was read, and the constant whose value it is part of, if any. */
  readonly readers: Map<t.Node, Variable | undefined> = new Map()
  /** The JSON files that were imported, by specifier. */
  readonly files: Map<string, Data> = new Map()
  readonly frozen: Set<Data> = new Set()
  private readonly builders: Builders = new Builders(this)
  private readonly pending: Variable[] = []
  private depth = 0

  constructor(
    readonly source: Source,
    readonly context: Context,
  ) {}

  placeOf(node: t.Node): Place {
    return { source: this.source, offset: node.start }
  }

  refuse(node: t.Node, reason: string): undefined {
    this.context.report.add('not-static', this.placeOf(node), reason)
  }

  consume(expression: t.Node): void {
    let node = unwrap(expression)
    while (isMember(node)) node = unwrap(node.object)
    this.readers.set(node, this.pending.at(-1))
  }

  passOver(branch: t.Node, scope: Scope): void {
    walk(branch, ({ node }) => {
      const variable = node.type === 'Identifier' && lookUp(scope, node.name)
      const origin = variable && originOfVariable(variable)
      // Any other import has to stay, since its module may do something.
      const isForSpecs = !origin || isBuilder(origin) || /^fnspec$|\.json$/.test(origin.specifier)
      if (variable && isForSpecs) this.consume(node)
    })
  }

  freeze(data: Data): Data {
    if (!isContainer(data)) return data
    // A copy, since the same object may have been changed under another name before it was frozen.
    const { place } = data
    const copy: Data =
      data.kind === 'array'
        ? { kind: 'array', place, items: data.items }
        : { kind: 'object', place, entries: data.entries, hasNullPrototype: data.hasNullPrototype }
    this.frozen.add(copy)
    return copy
  }

  evaluate(expression: t.Node, scope: Scope): Data | undefined {
    if (this.depth > MAX_NESTING) {
      return void this.context.report.add('data-too-deep', this.placeOf(expression))
    }
    this.depth++
    const data = this.evaluateUnwrapped(unwrap(expression), scope)
    this.depth--
    if (!data || this.context.budget.spend(weightOfMaking(data, expression))) return data
    return void this.context.report.add('too-many-values', this.placeOf(expression))
  }

  evaluateList(nodes: readonly (t.Node | null)[], owner: t.Node, scope: Scope): Data[] | undefined {
    const items: Data[] = []
    let isStatic = true
    for (const node of nodes) {
      const isSpread = node?.type === 'SpreadElement'
      const data = node
        ? this.evaluate(isSpread ? node.argument : node, scope)
        : this.refuse(owner, 'the list has a hole')
      if (!data) isStatic = false
      else if (!isSpread) items.push(data)
      else if (data.kind !== 'array') {
        this.refuse(node, 'only a list can be spread here')
        isStatic = false
      } else if (this.context.budget.hasRoomFor(items.length + data.items.length)) {
        for (const item of data.items) items.push(item)
      } else return void this.context.report.add('too-many-values', this.placeOf(owner))
    }
    return isStatic ? items : undefined
  }

  evaluateKey(key: t.Node, computed: boolean, scope: Scope): string | undefined {
    return literalKey(key, computed) ?? this.evaluateText(key, scope)?.value
  }

  private evaluateUnwrapped(node: t.Node, scope: Scope): Data | undefined {
    const place = this.placeOf(node)
    const string = (text: Text | undefined): Data | undefined =>
      text && { kind: 'string', place, text }
    switch (node.type) {
      case 'StringLiteral': {
        const text = unescape(textOf(this.source, node.start + 1, node.end - 1))
        return string(text.value === node.value ? text : pinned(node.value, place))
      }
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return { kind: 'primitive', place, value: node.value }
      case 'BigIntLiteral':
        return { kind: 'primitive', place, value: BigInt(node.value) }
      case 'NullLiteral':
        return { kind: 'primitive', place, value: null }
      case 'TemplateLiteral':
        return string(evaluateTemplate(this, node, undefined, scope))
      case 'TaggedTemplateExpression':
        return string(evaluateTagged(this, node, scope))
      case 'ArrayExpression': {
        const items = this.evaluateList(node.elements, node, scope)
        return items && { kind: 'array', place, items }
      }
      case 'ObjectExpression':
        return evaluateObject(this, node, scope)
      case 'UnaryExpression':
        return evaluateUnary(this, node, scope)
      case 'BinaryExpression':
        return evaluateBinary(this, node, scope)
      case 'LogicalExpression':
      case 'ConditionalExpression':
        return evaluateChoice(this, node, scope)
    }
    if (this.builders.owns(node, scope)) return this.builders.evaluate(node, scope)
    if (node.type === 'Identifier') return this.evaluateName(node, scope)
    if (isMember(node)) return evaluateMember(this, node, scope)
    if (isCall(node)) return evaluateCall(this, node, scope)
    return this.refuse(node, 'its value is only known when the program runs')
  }

  private evaluateName(node: t.Identifier, scope: Scope): Data | undefined {
    const variable = lookUp(scope, node.name)
    if (!variable) {
      if (!GLOBAL_VALUES.has(node.name)) {
        return this.refuse(node, `\`${node.name}\` is not a \`const\` of this module`)
      }
      return { kind: 'primitive', place: this.placeOf(node), value: GLOBAL_VALUES.get(node.name) }
    }
    this.consume(node)
    if (this.values.has(variable)) return this.values.get(variable)
    if (this.pending.includes(variable)) {
      return this.refuse(node, `\`${node.name}\` depends on itself`)
    }

    const declaration = variable.declarations[0]!
    const declarator = declaration.parent!.node
    const origin = originOfVariable(variable)
    let data: Data | undefined
    if (origin && (variable.declarations.length > 1 || variable.references.some(isWritten))) {
      return this.refuse(node, `\`${node.name}\` is assigned again`)
    } else if (origin) {
      data = this.evaluateImport(node, declaration.node, origin)
    } else if (
      variable.kind !== 'const' ||
      declarator.type !== 'VariableDeclarator' ||
      !declarator.init
    ) {
      return this.refuse(node, `\`${node.name}\` is not a plain \`const\``)
    } else {
      this.pending.push(variable)
      data = this.evaluate(declarator.init, declaration.scope)
      this.pending.pop()
    }
    this.values.set(variable, data)
    return data
  }

  private evaluateImport(use: t.Identifier, declaration: t.Node, origin: Origin): Data | undefined {
    const { specifier, imported } = origin
    if (!/(?<!\.fnspec)\.json$/.test(specifier) || (origin.type ?? 'json') !== 'json') {
      return this.refuse(
        use,
        `\`${use.name}\` is imported, and not from a plain .json file or a builder`,
      )
    }
    const file =
      this.files.get(specifier) ??
      this.context.platform!.readFile(specifier, this.placeOf(declaration), { role: 'data' })
    if (!file) return undefined
    this.files.set(specifier, file)
    return exportOf(file, origin) ?? this.refuse(use, `${specifier} has no \`${imported}\``)
  }

  evaluateText(node: t.Node, scope: Scope): Text | undefined {
    const data = this.evaluate(node, scope)
    return (
      data &&
      (isContainer(data)
        ? this.refuse(node, 'an object or a list is no text; use `.join`')
        : asText(data))
    )
  }
}
