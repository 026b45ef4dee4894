import type { Context } from '../context.ts'
import type { Expanded } from '../expand/expand.ts'
import type { OuterNames } from '../model/code.ts'
import type { Shared, SpecFunction, Surroundings, Template } from '../model/collection.ts'
import type { ImportedModule, Imports } from '../model/imports.ts'
import type { Spec } from '../model/spec.ts'
import type { SpecFile } from '../validate/validate.ts'
import { parseImports } from './imports.ts'
import type { parseTemplate } from './template.ts'

export interface Parsed {
  /** For each spec whose code parsed. */
  readonly templates: ReadonlyMap<Spec, Template>
  readonly functions: readonly SpecFunction[]
  readonly shared: Shared
  readonly effects: readonly ImportedModule[]
  /** These don't keep the other functions from being type-checked. */
  readonly errorsInCodeLeftOut: number
}

/** Parses the imports and the code of each spec once, for all the functions that it makes. */
export function parse(
  file: SpecFile,
  { families, names }: Expanded,
  surroundings: Surroundings,
  context: Context,
  parseSpec: typeof parseTemplate,
): Parsed {
  let importCount = 0
  const nextOrder = (): number => importCount++
  const siblings = new Map<string, SpecFunction | undefined>()
  for (const name of names) siblings.set(name, undefined)
  const imports = parseImports(file, nextOrder, context)
  const { constants, imports: declarations } = file
  const shared: Shared = { constants, imports, declarations, siblings, surroundings }
  const outer = outerNamesOf(shared)

  // The pieces of a rule share its imports.
  const ownImports = new Map<Spec['imports'], Imports>()
  const templates = new Map<Spec, Template>()
  const functions: SpecFunction[] = []
  let errorsInCodeLeftOut = 0
  families.forEach((family, spec) => {
    const own = ownImports.get(spec.imports) ?? parseImports(spec, nextOrder, context)
    ownImports.set(spec.imports, own)
    const errorsBefore = context.report.errorCount
    const template = parseSpec(spec, own, outer, context)
    if (!template) return void (errorsInCodeLeftOut += context.report.errorCount - errorsBefore)
    templates.set(spec, template)
    for (const { name = '', place, docstring, row } of family) {
      const fn = { name, place, docstring, row, template, bindings: new Map(), fixed: undefined }
      functions.push(fn)
      if (siblings.has(name)) siblings.set(name, fn)
    }
  })
  const effects = [imports, ...ownImports.values()].flatMap((one) => one.effects)
  return { templates, functions, shared, effects, errorsInCodeLeftOut }
}

function outerNamesOf({ constants, imports, siblings, surroundings }: Shared): OuterNames {
  const { scopeKeys, isBound, isGenerated = false } = surroundings
  return {
    isProvided: (name) =>
      constants.has(name) || imports.byName.has(name) || siblings.has(name) || scopeKeys.has(name),
    isSibling: (name) => siblings.has(name) && !constants.has(name),
    // Under `with`, a name that the module around a macro also has most likely comes from the object.
    isHidden: (name, isUnderWith) => (isGenerated || isUnderWith) && isBound(name),
    isUnscopable: (name) => isGenerated && scopeKeys.has(name),
    isGenerated,
  }
}
