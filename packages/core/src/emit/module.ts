import { TextWriter, concat, type Text } from '@fnspec/text'
import { inOrderOfNeed } from '../analyse/order.ts'
import type { CompilerOptions } from '../context.ts'
import {
  NO_SURROUNDINGS,
  hasDocuments,
  type Collection,
  type SpecFunction,
  type Surroundings,
} from '../model/collection.ts'
import { exportsOf } from './exports.ts'
import { printImports, type ImportStyle } from './imports.ts'
import { USE_STRICT } from './literal.ts'
import { Unit, declaration, type UnitSetting } from './unit.ts'

export type ModuleStyle = ImportStyle & Pick<UnitSetting, 'mayRunSloppy' | 'isCovered' | 'locate'>

/** A spec file as a module. Every statement is free of side effects, so bundlers can drop it. */
export function emitModule(
  collection: Collection,
  options: CompilerOptions,
  style: ModuleStyle = { format: 'module' },
): Text {
  const { functions, document, effects } = collection
  const isEsm = style.format === 'module'
  const unit = new Unit(functions, options, {
    surroundings: NO_SURROUNDINGS,
    mayRunSloppy: isEsm && style.mayRunSloppy,
    isCovered: style.isCovered,
    locate: style.locate,
  })

  const module = new TextWriter()
  for (const fn of inOrderOfNeed(functions)) {
    const definition = unit.define(fn)
    const isExported = isEsm && !hasDocuments(collection)
    const isRenamed = definition.name !== fn.name
    if (isExported && !isRenamed) module.write('export ')
    module.append(declaration(definition)).write('\n')
    module.write(
      isExported && isRenamed ? `export { ${definition.name} as ${fn.name} };\n\n` : '\n',
    )
  }

  const exported = exportsOf(collection)
  if (isEsm) {
    for (const name of document?.named.keys() ?? []) {
      const local = unit.linker.claimUnshadowed(name)
      module.write(`const ${local} = ${exported.get(name)!(unit)};\n`)
      module.write(`export { ${local === name ? name : `${local} as ${name}`} };\n\n`)
    }
    if (exported.has('default')) module.write(`export default ${exported.get('default')!(unit)};\n`)
  } else {
    module.write('Object.defineProperty(exports, "__esModule", { value: true });\n')
    for (const [name, print] of exported) module.write(commonJsExport(name, print(unit)))
  }

  // Only now is it known which imports and helpers are used.
  const header = new TextWriter().write(isEsm ? '' : `${USE_STRICT}\n`)
  const imports = printImports(unit.linker.imports, effects, style)
  for (const statement of imports) header.append(statement).write('\n')
  if (imports.length) header.write('\n')
  for (const statement of unit.support()) header.append(statement).write('\n\n')
  module.prepend(header)
  return module
}

/** In the forms that Node recognises as named exports. */
function commonJsExport(name: string, value: string): string {
  return name === '__proto__'
    ? `Object.defineProperty(exports, "${name}", { value: ${value}, enumerable: true });\n`
    : `exports.${name} = ${value};\n`
}

/**
 * For recordings: a list of makers of fresh functions, as `Function` gives them. Each maker has the
 * parameters that are given for it. The helpers that they need are local to the list.
 */
export function emitFactories(
  functions: ReadonlyMap<SpecFunction, string>,
  surroundings: Surroundings,
): Text {
  const unit = new Unit([...functions.keys()], {}, { surroundings })
  const members = new TextWriter()
  for (const [fn, parameters] of functions) {
    members.write(`(${parameters}) => `).append(unit.anonymous(fn)).write(',\n')
  }
  const support = unit.support().flatMap((statement) => [statement, '\n'])
  return concat('(() => {\n', ...support, 'return [\n', members, '];\n})()')
}
