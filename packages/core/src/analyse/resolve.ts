import { placeAt } from '@fnspec/text'
import type { CompilerOptions, Context } from '../context.ts'
import type { ParsedFunction, Use } from '../model/code.ts'
import {
  constantEntryOf,
  type Binding,
  type Shared,
  type SpecFunction,
} from '../model/collection.ts'
import { isContainer, type Data } from '../model/data.ts'
import { isConfusingGlobal, isKnownGlobal, languageGlobals } from './globals.ts'

const GLOBAL: Binding = { kind: 'global' }
const SCOPE: Binding = { kind: 'scope' }
const UNPARSED: Binding = { kind: 'unparsed' }
const READ_ONLY = {
  constant: 'a constant',
  import: 'an import',
  sibling: 'a function of this spec',
  unparsed: 'a function of this spec',
  scope: 'a value from the scope',
}
/** From Python and from spreadsheets. */
const FOREIGN_NAMES = new Map([
  ['TRUE', 'true'],
  ['FALSE', 'false'],
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
])

/** Decides what each free name of a function means, and which of its arguments are fixed. */
export function resolve(fn: SpecFunction, shared: Shared, context: Context): void {
  const { code, decorators } = fn.template
  let reported: Set<string> | undefined
  for (const parsed of [code, ...decorators]) {
    for (const use of parsed.freeUses) {
      let binding = fn.bindings.get(use.name)
      if (!binding) {
        binding = bind(use.name, parsed, fn, shared)
        fn.bindings.set(use.name, binding)
      }
      if (binding.kind === 'global') {
        if (reported?.has(use.name) || !checkGlobal(use, parsed, fn, shared, context)) continue
        ;(reported ??= new Set()).add(use.name)
      } else if (
        binding.kind !== 'helper' &&
        (use.isWritten || (use.isMemberWritten && binding.kind === 'constant'))
      ) {
        context.report.add(
          'read-only-name',
          placeAt(parsed.text, use.start),
          use.name,
          READ_ONLY[binding.kind],
        )
      }
    }
  }
  if (code.fixable) fn.fixed = fixArguments(fn, shared, context)
  checkOwnName(fn, context)
}

/** Warns where a whole function calls itself, and that may not be what its text means. */
function checkOwnName(
  { template, fixed, bindings }: SpecFunction,
  { report, options }: Context,
): void {
  const { spec, code } = template
  if (!spec.ownName) return
  const { name, place, isKey } = spec.ownName
  const binding = bindings.get(name)
  if (!code.isNamed && (binding?.kind !== 'sibling' || binding.function.template !== template)) {
    return
  }
  if (fixed) report.add('fixed-in-recursion', place, name, [...fixed.keys()][0]!)
  const hasRival = spec.context === true || isKnownGlobal(name) || options.globals?.includes(name)
  if (isKey && hasRival) report.add('method-calls-itself', place, name)
}

export function bind(
  name: string,
  parsed: ParsedFunction,
  fn: SpecFunction,
  shared: Shared,
): Binding {
  const helper = parsed.lowered?.helpers.get(name)
  if (helper) return { kind: 'helper', helper }

  const ownImport = fn.template.imports.byName.get(name)
  if (ownImport && !ownImport.typeOnly) return { kind: 'import', import: ownImport }
  const data = constantEntryOf(name, fn, shared.constants)?.data
  if (data) return { kind: 'constant', data }
  const sharedImport = shared.imports.byName.get(name)
  if (sharedImport && !sharedImport.typeOnly) return { kind: 'import', import: sharedImport }

  if (shared.surroundings.scopeKeys.has(name)) return SCOPE
  const sibling = shared.siblings.get(name)
  if (sibling) return { kind: 'sibling', function: sibling }
  return shared.siblings.has(name) ? UNPARSED : GLOBAL
}

/** Tells whether it reported something, which is enough for that name in that function. */
function checkGlobal(
  use: Use,
  parsed: ParsedFunction,
  fn: SpecFunction,
  shared: Shared,
  { report, options }: Context,
): boolean {
  const { name } = use
  const isCaptured = !shared.surroundings.isGenerated && shared.surroundings.isBound(name)
  const isColumn = fn.template.columns?.has(name)
  if (!isCaptured) {
    if (use.isTentative || parsed.lowered?.tentativeNames.has(name)) return false
    const isKnown = isKnownGlobal(name) && !isConfusingGlobal(use, parsed.text.value)
    if (!isColumn && (isKnown || options.globals?.includes(name))) return false
  }

  const place = placeAt(parsed.text, use.start)
  const correctTo = (meant: string | undefined): void =>
    report.correct(place, name, meant && use.isShorthand ? `${name}: ${meant}` : meant)
  const severity = options.strict && !fn.template.spec.isRecorded ? 'error' : 'warning'
  if (isCaptured) report.add('captured-variable', place, name)
  else if (isColumn) {
    const { entries } = fn.row!
    const misspelt = report.suggest(name, entries.keys())
    report.addAs(severity, 'missing-column', fn.row!.place, name, misspelt)
    if (misspelt) report.correct(entries.get(misspelt)!.keyPlace, misspelt, name)
  } else if (isKnownGlobal(name)) {
    report.add('confusing-global', place, name)
    correctTo(`globalThis.${name}`)
  } else {
    const nearest =
      FOREIGN_NAMES.get(name) ?? report.suggest(name, visibleNames(parsed, fn, shared, options))
    const isAssigned = !fn.template.spec.sloppy && assignedNamesOf(parsed).has(name)
    report.addAs(severity, 'unknown-name', place, name, nearest, isAssigned)
    correctTo(nearest)
  }
  return true
}

const assignedNames = new WeakMap<ParsedFunction, Set<string>>()

function assignedNamesOf(parsed: ParsedFunction): Set<string> {
  if (!assignedNames.has(parsed)) {
    const names = parsed.freeUses.filter((use) => use.isWritten).map((use) => use.name)
    assignedNames.set(parsed, new Set(names))
  }
  return assignedNames.get(parsed)!
}

function* visibleNames(
  parsed: ParsedFunction,
  fn: SpecFunction,
  shared: Shared,
  options: CompilerOptions,
): Iterable<string> {
  yield* parsed.locals
  yield* providedNames(fn, shared, options)
  yield* languageGlobals()
}

/** What the spec and the options offer to a function's code. */
export function* providedNames(
  fn: SpecFunction,
  shared: Shared,
  options: CompilerOptions,
): Iterable<string> {
  const { spec, imports } = fn.template
  const tables = [
    fn.row?.entries,
    spec.constants,
    shared.constants,
    imports.byName,
    shared.imports.byName,
    shared.surroundings.scopeKeys,
    shared.siblings,
  ]
  for (const table of tables) yield* table?.keys() ?? []
  yield* options.globals ?? []
}

function fixArguments(
  fn: SpecFunction,
  shared: Shared,
  { report }: Context,
): SpecFunction['fixed'] {
  const { code, parameters } = fn.template
  const fixed = new Map<string, Data>()
  for (const [name, { place, uses, isVariable, isLiveInDefaults }] of code.fixable!) {
    const data = constantEntryOf(name, fn, shared.constants)?.data
    if (!data) continue
    const refuse = (reason: string): void =>
      report.add('unfixable-argument', placeAt(code.text, place), name, reason)
    if (!parameters.some((parameter) => parameter.name === name)) {
      refuse('it is part of a destructuring pattern')
    } else if (isVariable && isLiveInDefaults) {
      refuse("it is reassigned, and another argument's default value holds on to it")
    } else fixed.set(name, data)

    const write = !isVariable && isContainer(data) && uses.find((use) => use.isMemberWritten)
    if (write) {
      report.add('read-only-name', placeAt(code.text, write.start), name, READ_ONLY.constant)
    }
  }
  return fixed.size ? fixed : undefined
}
