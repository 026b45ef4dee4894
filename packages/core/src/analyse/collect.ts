import type { Place } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Expanded } from '../expand/expand.ts'
import { MAX_OUTPUT_CHARACTERS } from '../limits.ts'
import {
  NO_SURROUNDINGS,
  exportedPieces,
  type Collection,
  type SpecFunction,
} from '../model/collection.ts'
import type { Piece } from '../model/document.ts'
import type { Parsed } from '../parse/parse.ts'
import type { SpecFile } from '../validate/validate.ts'
import { checkConflicts } from './conflicts.ts'
import { checkDecoratorCycles } from './order.ts'
import { resolve } from './resolve.ts'
import { sizeOf, weightOfRow } from './size.ts'

/** Decides what every name means, and checks what only shows between functions. */
export function resolveAll({ templates, functions, shared }: Parsed, context: Context): void {
  const { report, budget } = context
  checkConflicts(shared.imports, [shared.constants], shared, report)
  templates.forEach(({ imports }, { constants, rows = [] }) => {
    checkConflicts(imports, [constants, ...rows.map(({ entries }) => entries)], shared, report)
  })

  let size = 0
  const excess = functions.find((fn) => {
    resolve(fn, shared, context)
    size += sizeOf(fn)
    return size > MAX_OUTPUT_CHARACTERS || (fn.row && !budget.spend(weightOfRow(fn)))
  })
  if (excess) report.add('output-too-large', excess.place)
  checkDecoratorCycles(functions, report)
  const then = shared.surroundings === NO_SURROUNDINGS && shared.siblings.get('then')
  if (then) report.add('then-export', then.place)
}

/** What the emitters are given. */
export function collect(
  file: SpecFile,
  { harvests, families }: Expanded,
  { templates, functions, shared, effects }: Parsed,
  isSound: boolean,
  place: Place,
): Collection {
  const byTemplate = new Map(file.document && functions.map((fn) => [fn.template, fn]))
  const functionOf = (piece: Piece): SpecFunction => byTemplate.get(templates.get(piece.spec)!)!
  const used = new Set(
    [...harvests.values()].flatMap(exportedPieces).map(functionOf).filter(Boolean),
  )
  const documents = new Map(
    Array.from(harvests, ([path, harvest]) => [path, { ...harvest, functionOf }]),
  )
  const members = file.document?.members?.map((one) => ({
    ...one,
    document: documents.get(one.path),
  }))
  return {
    place,
    leftOut:
      families.size > templates.size
        ? [...families.keys()].filter((spec) => !templates.has(spec))
        : [],
    functions: file.document ? [...used] : functions,
    document: members ? undefined : documents.values().next().value,
    members,
    spare: file.document ? functions.filter((fn) => !used.has(fn)) : [],
    isSingle: file.isSingle,
    shared,
    effects,
    isSound,
  }
}
