import { stringLiteral } from '@fnspec/syntax'
import { TextWriter, concat, join, pinned, placeAt, type Place, type Text } from '@fnspec/text'
import { isExtensionGlobal, isKnownGlobal, languageGlobals } from '../analyse/globals.ts'
import { listedIn, type Parameter } from '../model/code.ts'
import {
  constantEntryOf,
  type Collection,
  type SpecFunction,
  type Template,
} from '../model/collection.ts'
import type { Data } from '../model/data.ts'
import { codeOf } from '../model/spec.ts'
import { unionOf } from './data-type.ts'
import { parameterType, returnTypeOf } from './signature.ts'
import { importClause } from './type-imports.ts'

interface Setting {
  rebase(specifier: string): string
  /** The module that declares the functions of the collection. */
  siblings: string
}

/**
 * One spec as a module for `tsc`, with all that its body can see declared above it. A JavaScript body
 * stays JavaScript, typed by JSDoc, so that it is held to the rules of JavaScript.
 */
export function emitCheckable(
  family: readonly SpecFunction[],
  collection: Collection,
  setting: Setting,
): Text {
  const { template, place } = family[0]!
  const code = codeOf(template.spec)
  const module = new TextWriter().write('', place)
  for (const line of surroundingsOf(family, collection, setting)) module.append(line).write('\n')
  module.append(headOf(template)).write(' {\n')
  if (!template.spec.isExpression) {
    const result = template.code.frame?.result
    module.append(code).write('\n')
    // The body may have returned on every path already.
    if (result) module.write('// @ts-ignore\n').write(`return ${result.name}\n`, place)
    return module.write('}\n')
  }
  return module.write('return (', placeAt(code, 0)).append(code).write('\n)\n}\n')
}

function* surroundingsOf(
  family: readonly SpecFunction[],
  { shared }: Collection,
  { rebase, siblings }: Setting,
): Iterable<Text> {
  const { template, bindings, place } = family[0]!
  const { spec } = template
  const declare = (
    name: string,
    type: string,
    at: Place = place,
    keyword: string = 'const',
  ): Text =>
    pinned(
      spec.typescript
        ? `declare ${keyword} ${name}: ${type};`
        : `${keyword} ${name} = /** @type {${inComment(type)}} */ (/** @type {any} */ (0));`,
      at,
    )

  const imports = new Map([...shared.imports.byName, ...template.imports.byName])
  const { context, result } = template.code.frame ?? {}
  const framing = [...listedIn(template.code.frame), ...(result ? [result] : [])]
  const variables = new Map<string, Parameter>()
  for (const one of framing) {
    if (one.type || !variables.has(one.name!)) variables.set(one.name!, one)
  }
  for (const [name, { type, written }] of variables) {
    yield declare(name, type?.value ?? 'any', placeAt(written, 0), 'let')
  }

  const written = [
    codeOf(spec),
    ...spec.args,
    spec.returns,
    spec.typeParameters,
    ...framing.map(({ type }) => type),
  ]
    .map((text) => text?.value)
    .join(' ')
  // A sketch has bindings for names that are not typed yet. Those of decorators are not checked.
  const decorating = template.decorators.flatMap(({ freeUses }) => freeUses.map(({ name }) => name))
  const isNeeded = (name: string): boolean =>
    written.includes(name) || (bindings.has(name) && !decorating.includes(name))
  for (const [name, entry] of imports) {
    const kind = bindings.get(name)?.kind ?? 'global'
    if (!isNeeded(name) || variables.has(name) || (kind !== 'import' && kind !== 'global')) {
      continue
    }
    const { specifier } = entry.from
    const source = pinned(stringLiteral(rebase(specifier)), entry.from.place)
    const clause = concat(pinned(importClause(entry, name), entry.place), ' from ', source)

    // The declarations of another spec file may not have been written yet.
    if (/\.fnspec\.(?:json|ya?ml)$/.test(specifier)) yield declare(name, 'any', entry.place)
    else if (spec.typescript) yield concat(entry.typeOnly ? 'import type ' : 'import ', clause, ';')
    else {
      yield kind === 'import'
        ? concat('import ', clause, ';')
        : concat('/** @import ', clause, ' */')
    }
  }

  const called: string[] = []
  for (const [name, { kind }] of bindings) {
    if (variables.has(name)) continue
    // An unknown name has had its warning, or comes from the context.
    const isKnown =
      context === true
        ? languageGlobals().includes(name)
        : isKnownGlobal(name) && !isExtensionGlobal(name)
    const isUnknown = kind === 'global' && !isKnown && !imports.has(name)
    if (isUnknown) yield declare(name, 'any', place, 'let')
    else if (kind === 'scope' || kind === 'unparsed') {
      yield declare(name, 'any', shared.surroundings.scopeKeys.get(name))
    } else if (kind === 'sibling') called.push(name)
    else if (kind === 'constant') {
      const entry = constantEntryOf(name, family[0]!, shared.constants)
      yield declare(name, unionOf(family.map((fn) => constantOf(fn, name))), entry!.keyPlace)
    }
  }
  if (called.length) yield pinned(`import { ${called.join(', ')} } from "${siblings}";`, place)
}

function headOf(template: Template): Text {
  const { spec } = template
  // The names of the context are declared above, where the body may declare them again.
  const parameters = template.parameters.filter(({ label }) => !label)
  const returns = template.returns && pinned(returnTypeOf(template), placeAt(template.returns, 0))
  const keywords = `export default ${spec.async ? 'async ' : ''}function${spec.generator ? '*' : ''}`
  const list = parameters.flatMap(({ written, code }) => (spec.typescript ? written : (code ?? [])))
  const name = template.code.isNamed ? spec.ownName : ''
  const generics = spec.typeParameters?.value ?? ''
  const head = concat(pinned(`${keywords} ${name}${generics}(`, spec.place), join(list, ', '), ')')
  if (spec.typescript) return returns ? concat(head, ': ', returns) : head

  const tags = parameters.map(parameterTag)
  if (returns) tags.push(pinned(` * @returns {${inComment(returns.value)}}\n`, placeAt(returns, 0)))
  return concat('/**\n', join(tags, ''), ' */\n', head)
}

function parameterTag(parameter: Parameter, index: number): Text {
  const { name = `arg${index}`, kind, type, written } = parameter
  const spelt = inComment(parameterType(parameter))
  const tag =
    name === 'this'
      ? `@this {${spelt}}`
      : `@param {${spelt}} ${kind === 'optional' ? `[${name}]` : name}`
  return pinned(` * ${tag}\n`, placeAt(type ?? written, 0))
}

function inComment(type: string): string {
  return type.replaceAll('*/', '*\\/')
}

function constantOf({ bindings }: SpecFunction, name: string): Data | undefined {
  const binding = bindings.get(name)
  return binding?.kind === 'constant' ? binding.data : undefined
}
