import { freshNames, isTypeOnly } from '@fnspec/syntax'
import { confine, type Source } from '@fnspec/text'
import type { Context } from '../context.ts'
import { emitExpression, type Setting } from '../emit/expression.ts'
import type { Collection, Surroundings } from '../model/collection.ts'
import { analyse } from '../pipeline.ts'
import { checkSingle } from '../validate/call.ts'
import { readCall } from './arguments.ts'
import { embed } from './embed.ts'
import type { AnalysedCall, Destination, ExpandedCall, Expansion } from './expansion.ts'
import { survey, type CallSite, type Surveyed } from './find.ts'
import { parseModule, type HostModule } from './host/module.ts'
import { findLeftovers } from './leftovers.ts'
import { headsCall } from './placement.ts'
import { skimModule } from './skim.ts'
import { Evaluator } from './static/evaluate.ts'
import { checkUnchanged } from './static/mutation.ts'
import { invalidPart, untaggedParts } from './tags.ts'

/** A module that exports in this way must not be told that it is an ES module, though it has an import. */
const COMMONJS_EXPORT = /export(?:(?<=\bmodule\.export)s\b|(?<![.\w]export)(?:s\.\w+)?\s*=)/

/** What the macros change in a module's text, or nothing if it doesn't parse. */
export function expandModule(
  source: Source,
  context: Context,
  destination?: Destination,
): Expansion | undefined {
  // The choice comes before any evaluation, since a builder may not give the same a second time.
  const skimmed = skimModule(source, destination)
  if (skimmed) return expandMacros(skimmed, context, destination)
  const module = parseModule(source, context.report)
  return module && expandMacros(survey(module, context.report), context, destination)
}

export function expandMacros(
  { module, names, sites }: Surveyed,
  context: Context,
  destination: Destination = {},
): Expansion {
  const { source, program } = module
  const { report } = context
  const evaluator = new Evaluator(source, context)
  const usesCommonJs = COMMONJS_EXPORT.test(source.text) || source.name.endsWith('.cjs')
  const mayRunSloppy = destination.mayRunSloppy || usesCommonJs
  const setting = {
    nameImport: freshNames(source.text),
    mayRunSloppy,
    isCovered: destination.isCovered,
  }

  const analysed: AnalysedCall[] = []
  const calls = sites.calls.flatMap((site) => {
    const errorsBefore = report.errorCount
    const place = evaluator.placeOf(site.path.node)
    try {
      const call = readCall(site, module, evaluator)
      if (!call) return []
      const collection = analyse(call.data, context, call.surroundings)
      analysed.push({ site, collection })
      if (site.macro === 'generateFunction' && report.errorCount === errorsBefore) {
        checkSingle(collection, place, report)
      }
      if (report.errorCount > errorsBefore) return []
      return expandCall(site, collection, call.surroundings, module, context, setting)
    } catch (error) {
      // The parser takes a chain such as `a.b.c...` of any length, which the evaluator can't follow.
      if (!(error instanceof RangeError)) throw error
      report.add('code-too-deep', place)
      return []
    }
  })
  const tags = sites.tags.map(({ path, tag }) => {
    const invalid = invalidPart(path.node.quasi, tag)
    if (invalid) {
      report.add(
        'syntax-error',
        evaluator.placeOf(invalid),
        'This template has an invalid escape.',
        'Double the backslash.',
      )
    }
    return { path, parts: untaggedParts(path.node.quasi, source, tag) }
  })
  const callNodes = new Set(sites.calls.map(({ path }) => path.node))
  checkUnchanged(evaluator, names, callNodes)

  const leftovers = findLeftovers(module, names, evaluator, sites, destination)
  const removed = new Set(leftovers.map(({ path }) => path.node))
  const declarations = program.body.filter((node) => /^(Import|Export)/.test(node.type))
  const losesModuleSyntax =
    !usesCommonJs &&
    !module.component &&
    !module.omitted?.hasModuleSyntax &&
    declarations.length > 0 &&
    declarations.every((node) => removed.has(node) || isTypeOnly(node)) &&
    !calls.some(({ imports }) => imports.length)
  return { module, destination, calls, analysed, tags, leftovers, losesModuleSyntax }
}

function expandCall(
  site: CallSite,
  collection: Collection,
  surroundings: Surroundings,
  module: HostModule,
  context: Context,
  setting: Pick<Setting, 'nameImport' | 'mayRunSloppy' | 'isCovered'>,
): ExpandedCall {
  const { report } = context
  const { start, arguments: args } = site.path.node
  const scope = args[1]
  const place = { source: module.source, offset: start }
  const { document } = collection
  for (const [name, rule] of document?.exportsData ? document.named : []) {
    if (!rule.isShared) report.add('unexported-rule', rule.spec.place, name)
  }

  const { code, isCall, imports } = emitExpression(collection, context.options, {
    ...setting,
    format: site.importedBy ? 'module' : 'commonjs',
    result: site.macro === 'generateFunction' ? 'function' : 'table',
    takesScope: scope !== undefined,
    surroundings,
  })
  return {
    site,
    collection,
    scope,
    code: embed(confine(code, place), module, report),
    isMarked: isCall && !headsCall(site.path),
    imports: imports.map((text) => confine(text, place)),
  }
}
