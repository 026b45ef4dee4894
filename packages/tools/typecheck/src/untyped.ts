// What the `strict` option asks of types: that no `any` reaches a caller unless it is written out.

import {
  hasDocuments,
  signatureTypeOf,
  typeArgumentOf,
  untypedParameters,
  type AnalysedCall,
  type Collection,
  type Report,
} from '@fnspec/core'
import { placeAt } from '@fnspec/text'
import type { Program } from './program.ts'
import type { Part } from './subjects.ts'

export function reportUntyped(part: Part, program: Program | undefined, report: Report): void {
  for (const collection of part.collections) {
    if (!hasTypeArgument(collection, part)) reportLeftOut(collection, report)
  }
  if (!program || !part.host) return
  for (const call of part.module.inferred!.keys()) {
    if (isInferred(call, part, program)) continue
    // `allow` holds for the spec, which need not stand in the call.
    if (report.allows('missing-type', call.collection.place)) continue
    const place = { source: part.host.source, offset: call.site.path.node.start }
    report.addAs('error', 'missing-type', place, 'macro', call.site.macro)
  }
}

export function hasTypeArgument(collection: Collection, { calls }: Part): boolean {
  return calls.some((call) => call.collection === collection && typeArgumentOf(call.site))
}

function reportLeftOut({ functions }: Collection, report: Report): void {
  for (const fn of new Map(functions.map((one) => [one.template, one])).values()) {
    const { spec, returns } = fn.template
    if (spec.isRecorded) continue
    for (const { written, name = written.value } of untypedParameters(fn)) {
      report.addAs('error', 'missing-type', placeAt(written, 0), 'argument', name)
    }
    if (returns) continue
    if (spec.isPiece) report.addAs('error', 'missing-type', spec.codeKeyPlace!, 'rule', '')
    else report.addAs('error', 'missing-type', placeAt(spec.name!, 0), 'result', spec.name!.value)
  }
}

/** Whether the type of a call says all that its spec does. */
export function isInferred(call: AnalysedCall, { path, module }: Part, program: Program): boolean {
  const { functions } = call.collection
  const hasTypedContext = functions.some(({ template }) =>
    template.parameters.some(({ members }) => members?.some(({ type }) => type)),
  )
  if (hasDocuments(call.collection) || hasTypedContext) return false
  const inferred = program.typeAt(path, module.inferred!.get(call)!, 'name')
  const written = functions.map((fn) => signatureTypeOf(fn, ':')).join()
  return countAny(inferred) <= countAny(written)
}

export function countAny(type: string): number {
  return type.replace(/(["'])(?:\\.|.)*?\1/g, '').split(/\bany\b(?!\??:)/).length - 1
}
