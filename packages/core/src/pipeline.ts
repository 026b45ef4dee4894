import { positionOf, type Place } from '@fnspec/text'
import { checkConflicts } from './analyse/conflicts.ts'
import { checkDecoratorCycles } from './analyse/order.ts'
import { resolve, type Shared } from './analyse/resolve.ts'
import { sizeOf, weightOfRow } from './analyse/size.ts'
import type { Context } from './context.ts'
import { findPieces } from './expand/document/pieces.ts'
import { expand, type FamilyMember } from './expand/family.ts'
import { MAX_FUNCTIONS, MAX_OUTPUT_CHARACTERS } from './limits.ts'
import type { OuterNames } from './model/code.ts'
import {
  NO_SURROUNDINGS,
  type Collection,
  type SpecFunction,
  type Surroundings,
} from './model/collection.ts'
import type { Data } from './model/data.ts'
import type { Harvest, Piece } from './model/document.ts'
import type { Imports } from './model/imports.ts'
import type { Spec } from './model/spec.ts'
import { parseImports } from './parse/imports.ts'
import { parseTemplate } from './parse/template.ts'
import { validate, type SpecFile } from './validate/validate.ts'

/**
 * Validate, expand, parse, resolve: the one way from data to functions, for files, macros and run time
 * alike. Each step reports what it finds and passes on the rest. Emit only if the report has no errors.
 */
export function analyse(
  data: Data,
  context: Context,
  surroundings: Surroundings = NO_SURROUNDINGS,
): Collection {
  return analyseWith(parseTemplate, data, context, surroundings).collection
}

/** The same steps with another parser, for a sketch. */
export function analyseWith(
  parse: typeof parseTemplate,
  data: Data,
  context: Context,
  surroundings: Surroundings,
): { collection: Collection; file: SpecFile; shared: Shared } {
  const { report } = context
  /** Those of earlier files, and of the code that is left out. */
  let harmlessErrors = report.errorCount
  const file = validate(data, context)
  const found = file.document && findPieces(file.document, context)
  const given = found?.specs ?? file.specs
  const specs = fitsLimit(given, context) ? given : []
  const families = specs.map((spec) => expand(spec, report))

  const siblings = claimNames(found ? [] : families, context)
  let importCount = 0
  const nextOrder = (): number => importCount++
  const imports = parseImports(file, nextOrder, report)
  // The pieces of a rule share its imports.
  const ownImports = new Map<Spec['imports'], Imports>()
  const shared: Shared = { constants: file.constants, imports, siblings, surroundings }
  const sharedNames: OuterNames = {
    isProvided: (name) =>
      file.constants.has(name) ||
      imports.byName.has(name) ||
      siblings.has(name) ||
      surroundings.scopeKeys.has(name),
    isSibling: (name) => siblings.has(name) && !file.constants.has(name),
    isHidden: surroundings.isBound,
    isUnscopable: (name) => !!surroundings.isScopeUnscopable && surroundings.scopeKeys.has(name),
  }
  checkConflicts(imports, [file.constants], shared, report)

  const functions: SpecFunction[] = []
  const bySpec = new Map<Spec, SpecFunction>()
  specs.forEach((spec, index) => {
    if (!ownImports.has(spec.imports)) {
      ownImports.set(spec.imports, parseImports(spec, nextOrder, report))
    }
    const errorsBefore = report.errorCount
    const template = parse(spec, ownImports.get(spec.imports)!, sharedNames, report)
    if (!template) return void (harmlessErrors += report.errorCount - errorsBefore)
    const constants = [spec.constants]
    spec.rows?.forEach((row) => constants.push(row.entries))
    checkConflicts(template.imports, constants, shared, report)
    for (const { name = '', place, docstring, row } of families[index]!) {
      const fn = { name, place, docstring, row, template, bindings: new Map(), fixed: undefined }
      functions.push(fn)
      if (found) bySpec.set(spec, fn)
      else siblings.set(name, fn)
    }
  })

  resolveWithinLimit(functions, shared, context)
  checkDecoratorCycles(functions, report)
  const then = surroundings === NO_SURROUNDINGS && siblings.get('then')
  if (then) report.add('then-export', then.place)
  const effects = imports.effects.slice()
  ownImports.forEach((own) => own.effects.forEach((effect) => effects.push(effect)))
  const made = found && withDocument(found.harvest, bySpec)
  const collection: Collection = {
    functions: made?.functions ?? functions,
    document: made?.document,
    isSingle: file.isSingle,
    sharedImports: imports,
    sharedConstants: file.constants,
    effects,
    scopeKeys: surroundings.scopeKeys,
    isSound: report.errorCount === harmlessErrors,
  }
  return { collection, file, shared }
}

function withDocument(
  harvest: Harvest,
  bySpec: ReadonlyMap<Spec, SpecFunction>,
): Pick<Collection, 'functions' | 'document'> {
  const functionOf = (piece: Piece): SpecFunction => bySpec.get(piece.spec)!
  const functions = new Set(harvest.pieces.map(functionOf).filter(Boolean))
  const repeats = [...bySpec.values()].filter((fn) => !functions.has(fn))
  return { functions: [...functions], document: { ...harvest, functionOf, repeats } }
}

function fitsLimit(specs: readonly Spec[], { report }: Context): boolean {
  let count = 0
  const excess = specs.find((spec) => (count += spec.rows?.length ?? 1) > MAX_FUNCTIONS)
  if (excess) report.add('too-many-functions', excess.place)
  return !excess
}

function resolveWithinLimit(
  functions: readonly SpecFunction[],
  shared: Shared,
  context: Context,
): void {
  let size = 0
  for (const fn of functions) {
    resolve(fn, shared, context)
    size += sizeOf(fn)
    const fits =
      size <= MAX_OUTPUT_CHARACTERS && (!fn.row || context.report.budget.spend(weightOfRow(fn)))
    if (!fits) return context.report.add('output-too-large', fn.place)
  }
}

function claimNames(
  families: readonly FamilyMember[][],
  { report }: Context,
): Map<string, SpecFunction | undefined> {
  const siblings = new Map<string, SpecFunction | undefined>()
  const firstPlaces = new Map<string, Place>()
  for (const family of families) {
    for (const { name, place } of family) {
      if (name === undefined) continue
      const first = firstPlaces.get(name)
      if (!first) {
        firstPlaces.set(name, place)
        siblings.set(name, undefined)
        continue
      }
      const { part } = first.source
      const where = part ? `at ${part}` : `on line ${positionOf(first).line + 1}`
      report.add('duplicate-name', place, name, `the function ${where}`)
    }
  }
  return siblings
}
