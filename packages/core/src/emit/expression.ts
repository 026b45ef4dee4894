import { property } from '@fnspec/syntax'
import { TextWriter, concat, type Text } from '@fnspec/text'
import { components } from '../analyse/graph.ts'
import { inOrderOfNeed } from '../analyse/order.ts'
import type { CompilerOptions } from '../context.ts'
import { hasDocuments, siblingsOf, type Collection } from '../model/collection.ts'
import { exportsOf, namespaceOf } from './exports.ts'
import { printImports, type ImportStyle } from './imports.ts'
import { USE_STRICT } from './literal.ts'
import { Unit, declaration, type UnitSetting } from './unit.ts'

/** Where an expression will stand. */
export interface Setting extends ImportStyle, UnitSetting {
  /** Whether the code will be called with a scope object. */
  readonly takesScope: boolean
  /**
   * `function`: the only function. `table`: a frozen object of them all, or the document. A list: an object of these
   * exports, where `default` means what a spec file's default export does.
   */
  readonly result: 'function' | 'table' | readonly string[]
}

export interface Expression {
  /** With `takesScope`, a function that the caller applies to the scope. */
  readonly code: Text
  /** It is a call that a bundler may drop. Marking it so is left to whoever knows what will follow it. */
  readonly isCall: boolean
  /** For the top of the surrounding module. */
  readonly imports: readonly Text[]
}

/** A collection as one expression, with no more wrapping than it needs. */
export function emitExpression(
  collection: Collection,
  options: CompilerOptions,
  setting: Setting,
): Expression {
  const { result, format, surroundings, takesScope, isCovered } = setting
  const isEsm = format === 'module'
  const functions = neededFor(result, collection)
  const unit = new Unit(functions, options, isEsm ? setting : { surroundings, isCovered })
  const definitions = inOrderOfNeed(functions).map((fn) => unit.define(fn))
  const value = resultOf(result, collection, unit)
  const imports = printImports(unit.linker.imports, collection.effects, setting)
  const support = unit.support()

  let code: Text
  let isCall = true
  if (result === 'function' && isEsm && !support.length && !definitions[0]!.needsVariable) {
    code = definitions[0]!.value
    isCall = !definitions[0]!.isPlain
  } else {
    // CommonJS may be sloppy, and a body must not be.
    const block = new TextWriter().write(`(() => {\n${isEsm ? '' : `${USE_STRICT}\n`}`)
    for (const statement of isEsm ? [] : imports) block.append(statement).write('\n')
    for (const statement of support) block.append(statement).write('\n')
    for (const definition of definitions) block.append(declaration(definition)).write('\n')
    code = block.write(`return ${value};\n})()`)
  }

  if (takesScope) {
    const pattern = [...unit.linker.scope].map(([key, local]) => property(key, local)).join(', ')
    code = concat(`({ ${pattern} }) => `, code)
  }
  return { code, isCall: isCall || takesScope, imports: isEsm ? imports : [] }
}

function neededFor(result: Setting['result'], collection: Collection): Collection['functions'] {
  const { functions } = collection
  if (hasDocuments(collection) || typeof result === 'string' || result.includes('default')) {
    return functions
  }
  const wanted = new Set(result)
  const reached = new Set(
    components(
      functions.filter((fn) => wanted.has(fn.name)),
      siblingsOf,
    ).flat(),
  )
  return functions.filter((fn) => reached.has(fn))
}

function resultOf(result: Setting['result'], collection: Collection, unit: Unit): string {
  if (result === 'function') return unit.linker.function(collection.functions[0]!)
  if (result === 'table' && !hasDocuments(collection)) return unit.table()
  const exported = exportsOf(collection)
  if (result === 'table') return exported.get('default')?.(unit) ?? namespaceOf(exported, unit)
  const wanted = new Set(result)
  return namespaceOf(
    [...exported].filter(([name]) => wanted.has(name)),
    unit,
  )
}
