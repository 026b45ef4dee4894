import { literalKey, lookUp, unwrap, type Scope, type t } from '@fnspec/syntax'
import type { Place, Source } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Surroundings } from '../model/collection.ts'
import type { Data } from '../model/data.ts'
import { checkScopeKey } from '../validate/call.ts'
import { survey, type CallSite } from './find.ts'
import { modulesIn, parseModule, type HostModule } from './host/module.ts'
import { Evaluator } from './static/evaluate.ts'
import { fitsWhenWrittenOut } from './static/weight.ts'

/** A spec, and the world around it. */
export interface Arguments {
  readonly data: Data
  readonly surroundings: Surroundings
  /** Absent for a spec file. */
  readonly call?: { readonly site: CallSite; readonly module: HostModule } | undefined
}

/** Takes what is not static for `undefined`, so that one half-typed key doesn't hide the others. */
class LenientEvaluator extends Evaluator {
  override evaluate(expression: t.Node, scope: Scope): Data {
    const { report } = this.context
    const { errorCount } = report
    const data = super.evaluate(expression, scope)
    // The objects around this value would give up if they saw an error.
    report.errorCount = errorCount
    return data ?? { kind: 'primitive', place: this.placeOf(expression), value: undefined }
  }
}

/** For a sketch: as much as is known of each macro call in a file, worked out when its turn comes. */
export function* argumentsOfCalls(source: Source, context: Context): Iterable<Arguments> {
  for (const part of modulesIn(source)) {
    const module = parseModule(part, context.report)
    if (!module) continue
    const evaluator = new LenientEvaluator(part, context)
    for (const site of survey(module, context.report).sites.calls) {
      const call = readCall(site, module, evaluator)
      if (call) yield { ...call, call: { site, module } }
    }
  }
}

export function readCall(
  site: CallSite,
  module: HostModule,
  evaluator: Evaluator,
): Arguments | undefined {
  const { report } = evaluator.context
  const { node, scope: lexicalScope } = site.path
  const [spec, scope, extra] = node.arguments
  if (!spec || extra || spec.type === 'SpreadElement') {
    report.add(
      'macro-misuse',
      evaluator.placeOf(extra ?? spec ?? node),
      `\`${site.macro}\` takes a spec and, optionally, a scope.`,
      `Call it as \`${site.macro}(spec)\` or \`${site.macro}(spec, { db })\`.`,
    )
    return undefined
  }

  const data = evaluator.evaluate(spec, lexicalScope)
  const scopeKeys = scope ? keysOf(scope, evaluator) : new Map<string, Place>()
  if (!data || !scopeKeys || (evaluator.values.size && !fitsWhenWrittenOut(data, report))) {
    return undefined
  }
  const isBound = (name: string): boolean =>
    !!lookUp(lexicalScope, name) ||
    !!(module.component ?? module.omitted)?.declares(name, lexicalScope)
  return { data, surroundings: { scopeKeys, isBound } }
}

function keysOf(scope: t.Node, evaluator: Evaluator): Map<string, Place> | undefined {
  const { report } = evaluator.context
  const refuse = (node: t.Node): undefined =>
    void report.add(
      'macro-misuse',
      evaluator.placeOf(node),
      'The scope must be an object literal with plain keys.',
      'List each value, as in `{ db, limit: options.limit }`.',
    )

  const object = unwrap(scope)
  if (object.type !== 'ObjectExpression') return refuse(scope)
  const keys = new Map<string, Place>()
  for (const member of object.properties) {
    const key =
      member.type === 'SpreadElement' ? undefined : literalKey(member.key, member.computed)
    if (key === undefined) return refuse(member)
    const place = evaluator.placeOf(member)
    checkScopeKey(key, place, report)
    keys.set(key, place)
  }
  return keys
}
