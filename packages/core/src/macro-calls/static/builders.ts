import { dottedName, isCall, isMember, lookUp, type Scope, type t } from '@fnspec/syntax'
import { toValue, type Data } from '../../model/data.ts'
import { explainFailure, readBuilt } from '../../read/built.ts'
import { isBuilder, originOfVariable, undetached, type Origin } from '../host/origin.ts'
import type { Evaluation } from './evaluation.ts'

/** A live value from a builder, and the object that it was read from. */
interface Live {
  value: unknown
  owner?: unknown
}

/** The one part of a spec that is run: what starts at an import from a `*.fnspec.ts` file. */
export class Builders {
  constructor(private readonly evaluator: Evaluation) {}

  owns(node: t.Node, scope: Scope): boolean {
    return this.originOf(rootOf(node), scope) !== undefined
  }

  evaluate(node: t.Node, scope: Scope): Data | undefined {
    const live = this.run(node, scope)
    const call = { place: this.evaluator.placeOf(node), name: nameOf(node) }
    return live && readBuilt(live.value, call, this.evaluator.context)
  }

  private originOf(node: t.Node, scope: Scope): Origin | undefined {
    const variable = node.type === 'Identifier' ? lookUp(scope, node.name) : undefined
    const origin = variable && originOfVariable(variable)
    return origin && isBuilder(origin) ? origin : undefined
  }

  private run(expression: t.Node, scope: Scope): Live | undefined {
    const node = undetached(expression)
    if (isMember(node)) {
      const object = this.run(node.object, scope)
      const key = this.evaluator.evaluateKey(node.property, node.computed, scope)
      if (!object || key === undefined) return undefined
      return this.attempt(node, () => (object.value as Record<string, unknown>)[key], object.value)
    }
    if (isCall(node)) {
      const callee = this.run(node.callee, scope)
      const args = node.arguments.map((argument) => this.argument(argument, scope))
      if (!callee || args.includes(undefined)) return undefined
      if (typeof callee.value !== 'function') return this.fail(node, 'it is not a function.')
      return this.attempt(node, () =>
        Reflect.apply(callee.value as () => unknown, callee.owner, args.flat()),
      )
    }

    const { specifier, imported } = this.originOf(node, scope)!
    const { source, context } = this.evaluator
    this.evaluator.consume(node)
    return this.attempt(node, () => {
      const exports = context.platform!.loadBuilder(specifier, source.name)
      if (imported !== '*' && !(imported in exports)) {
        throw new Error(`${specifier} has no export \`${imported}\`.`)
      }
      return imported === '*' ? exports : exports[imported]
    })
  }

  /** What one builder gave goes to another as it is, so it need not be plain data. */
  private argument(node: t.Node, scope: Scope): unknown[] | undefined {
    if (!this.owns(node, scope)) {
      return this.evaluator.evaluateList([node], node, scope)?.map(toValue)
    }
    const live = this.run(node, scope)
    return live && [live.value]
  }

  private attempt(node: t.Node, compute: () => unknown, owner?: unknown): Live | undefined {
    try {
      return { value: compute(), owner }
    } catch (error) {
      return this.fail(node, explainFailure(error, this.evaluator.context))
    }
  }

  private fail(node: t.Node, reason: string): undefined {
    this.evaluator.context.report.add(
      'builder-failed',
      this.evaluator.placeOf(node),
      nameOf(node),
      reason,
    )
  }
}

function rootOf(expression: t.Node): t.Node {
  const node = undetached(expression)
  return isMember(node) ? rootOf(node.object) : isCall(node) ? rootOf(node.callee) : node
}

function nameOf(node: t.Node): string {
  return dottedName(isCall(node) ? node.callee : node) ?? (rootOf(node) as t.Identifier).name
}
