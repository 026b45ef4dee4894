import { isBindable, isIdentifierName } from '@fnspec/syntax'
import { pinned, placeAt, type Place } from '@fnspec/text'
import {
  constantEntryOf,
  hasDocuments,
  untypedParameters,
  type Collection,
  type SpecFunction,
  type Template,
} from '../../model/collection.ts'
import type { Imports } from '../../model/imports.ts'
import { codeOf } from '../../model/spec.ts'
import { docComment, propertyNamesOf } from '../declarations.ts'
import { writeConstant, writeFixed } from './constants.ts'
import { writeFunction, writeSignature } from './function.ts'
import { repeatImports, writeImports, type Rebase } from './imports.ts'
import { writeUses } from './uses.ts'
import { CheckableWriter, OWN_SUFFIX, type Checkable } from './writer.ts'

type Family = readonly SpecFunction[]

export interface Setting {
  readonly rebase: Rebase
  /** For an editor: the functions that the cursor is in. The others are needed only for their types. */
  readonly focus?: Family | undefined
  /** The type that a macro's type argument gives to a function. */
  readonly typeOf?: ((fn: SpecFunction) => { type: string; place: Place }) | undefined
}

/** A spec file as a module of TypeScript, with the same named exports unless it has a document. */
export function emitCheckable(collection: Collection, setting: Setting): Checkable {
  const module = new CheckableWriter()
  repeatImports(module, ownImportsOf(collection, setting), setting.rebase)
  const locals = writeCollection(module, collection, setting)

  const exported = [...locals].filter(([name]) => isIdentifierName(name))
  const list = exported.map(([name, local]) => (name === local ? name : `${local} as ${name}`))
  return module.write(`export { ${list.join(', ')} };\n`)
}

export function ownImportsOf({ functions }: Collection, { focus = [] }: Setting): Set<Imports> {
  return new Set([...functions, ...focus].map(({ template }) => template.imports))
}

/** Declares the functions and all that they can see. Gives the name under which each was declared. */
export function writeCollection(
  module: CheckableWriter,
  collection: Collection,
  setting: Setting,
): Map<string, string> {
  const { shared, functions, spare } = collection
  const families = familiesOf([...functions, ...spare])
  const mayBeUnused =
    hasDocuments(collection) ||
    [...shared.siblings.values()].some((fn) => !fn || fn.template.spec.sloppy)
  writeImports(module, shared.declarations, setting.rebase, { mayBeUnused })
  for (const [name, { keyPlace, data }] of shared.constants) {
    writeConstant(module, name, keyPlace, [data])
  }

  const locals = new Map<string, string>()
  for (const [name, fn] of shared.siblings) {
    locals.set(name, isBindable(name) && !shared.constants.has(name) ? name : name + OWN_SUFFIX)
    if (!fn) module.write(`const ${locals.get(name)}: any = 0;\n`)
  }
  for (const family of families) writeFamily(module, family, locals, collection, setting)
  // Last, since it may not parse.
  if (setting.focus) writeFamily(module, setting.focus, new Map(), collection, setting)
  return locals
}

/** The rows of a spec are checked as one function, unless they fix different arguments. */
function familiesOf(functions: Family): Family[] {
  const byTemplate = new Map<Template, Map<string, SpecFunction[]>>()
  for (const fn of functions) {
    const families = byTemplate.get(fn.template) ?? new Map<string, SpecFunction[]>()
    const key = [...(fn.fixed?.keys() ?? [])].join()
    if (!families.get(key)?.push(fn)) families.set(key, [fn])
    byTemplate.set(fn.template, families)
  }
  return [...byTemplate.values()].flatMap((families) => [...families.values()])
}

function writeFamily(
  module: CheckableWriter,
  family: Family,
  locals: ReadonlyMap<string, string>,
  collection: Collection,
  setting: Setting,
): void {
  const [first] = family as [SpecFunction]
  const { spec, code } = first.template
  const local = locals.get(first.name)
  if (setting.focus && !local && family !== setting.focus) return
  const hasOwnNames =
    !!(spec.imports.length || spec.constants.size || spec.rows || first.fixed) || code.isNamed
  if (local && !hasOwnNames) return writeDeclaration(module, family, local, setting)

  const inner = module.freshName(first.name)
  const outer = module.freshName(first.name)
  module.write(`const ${outer} = (() => {\n`)
  writeOwnNames(module, family, collection, setting)
  writeDeclaration(module, family, inner, setting)
  if (code.isNamed) {
    const itself = code.frame?.context ? `${inner}.bind(0 as any, 0 as any)` : inner
    module.add('const ', pinned(spec.ownName!.name, spec.place), ` = ${itself};\n`)
  }
  module.write(`return ${inner};\n})();\ntype ${outer} = typeof ${outer};\n`)
  // With its type written out, it can be called as an assertion. For each mention of a value, TypeScript
  // would go back through all the rows before.
  for (const { name, place, docstring } of local ? family : []) {
    if (!locals.has(name)) continue
    module.add(docComment(docstring), 'const ', pinned(locals.get(name)!, place))
    module.write(`: ${outer} = 0 as any;\n`)
  }
}

function writeOwnNames(
  module: CheckableWriter,
  family: Family,
  { shared }: Collection,
  { rebase }: Setting,
): void {
  const [first] = family as [SpecFunction]
  const { spec, columns = [], parameters, imports } = first.template
  const traits = { mayBeUnused: !!spec.isPiece || spec.sloppy }
  writeImports(module, spec.imports, (path) => rebase(spec.rebase?.(path) ?? path), traits)

  const written = [codeOf(spec), ...spec.args, spec.returns].map((text) => text?.value).join()
  const used = [...columns].filter(
    (name) => first.bindings.has(name) || written.includes(name) || spec.decorators.length,
  )
  for (const name of new Set([...spec.constants.keys(), ...used])) {
    if (first.fixed?.has(name) || imports.byName.has(name)) continue
    const entries = [
      ...new Set(family.flatMap((fn) => constantEntryOf(name, fn, shared.constants) ?? [])),
    ]
    if (entries[0]) {
      writeConstant(
        module,
        name,
        entries[0].keyPlace,
        entries.map(({ data }) => data),
      )
    }
  }
  for (const parameter of parameters.filter(({ name }) => first.fixed?.has(name!))) {
    const { keyPlace } = constantEntryOf(parameter.name!, first, shared.constants)!
    writeFixed(module, parameter, keyPlace, family)
  }
}

function writeDeclaration(
  module: CheckableWriter,
  family: Family,
  name: string,
  { focus, typeOf }: Setting,
): void {
  const [fn] = family as [SpecFunction]
  const { spec, returns } = fn.template
  const isInferredForFocus =
    !returns && !!focus && focus[0]!.template.code.original.includes(fn.name)
  const needsCode = !focus || family === focus || isInferredForFocus
  const placed = pinned(name, spec.name ? placeAt(spec.name, 0) : spec.place)
  module.write(docComment(fn.docstring))

  // Sloppy code has no counterpart in TypeScript.
  if (!needsCode || (spec.sloppy && family !== focus)) writeSignature(module, fn, placed)
  else {
    const given = !returns || untypedParameters(fn).length ? typeOf?.(fn) : undefined
    writeFunction(module, fn, given ? pinned(name, given.place) : placed, given?.type)
  }
  for (const key of propertyNamesOf(fn)) module.write(`${name}.${key} = '';\n`)
  if (!focus) writeUses(module, family, name)
}
