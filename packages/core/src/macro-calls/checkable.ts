// A module as TypeScript is shown it. Before each macro call stands a function that never runs, with the
// functions of the call in it. There they see the module's types, and those of the scope.

import { propertyKey, semicolonBefore, stringLiteral, unwrap, type t } from '@fnspec/syntax'
import { textOf, type Range, type Source, type Text } from '@fnspec/text'
import { ownImportsOf, writeCollection, type Setting } from '../emit/checkable/collection.ts'
import { writeAssignment } from '../emit/checkable/constants.ts'
import { repeatImports } from '../emit/checkable/imports.ts'
import { CheckableWriter, OWN_SUFFIX, type Checkable } from '../emit/checkable/writer.ts'
import type { Collection } from '../model/collection.ts'
import type { AnalysedCall } from './expansion.ts'
import type { CallSite } from './find.ts'
import { scriptsIn, type HostModule } from './host/module.ts'

export interface CheckableHost extends Checkable {
  /** For each call without a type argument, the offset of a name that has the call's type. */
  readonly inferred: ReadonlyMap<AnalysedCall, number>
}

const MEMBER = `Member${OWN_SUFFIX}`

export function emitCheckableHost(
  { source, types }: HostModule,
  calls: readonly AnalysedCall[],
  setting: Setting,
): CheckableHost {
  const module = Object.assign(new CheckableWriter(), { inferred: new Map<AnalysedCall, number>() })
  // TypeScript would lose its way in Flow's syntax, so there the scope has no types.
  const scripts = types === 'flow' ? [] : scriptsIn(source)
  let position = 0
  const copyUpTo = (offset: number): void => {
    for (const { start, end } of scripts) {
      const [from, to] = [Math.max(start, position), Math.min(end, offset)]
      if (from < to) module.append(textOf(source, from, to)).write(to === end ? '\n' : '')
    }
    position = offset
  }

  // One call may stand in the scope of another.
  const bounds = calls.flatMap((call) => [
    { at: call.site.path.node.start, call },
    { at: call.site.path.node.end, call: undefined },
  ])
  for (const { at, call } of bounds.toSorted((a, b) => a.at - b.at)) {
    copyUpTo(at)
    if (!call) module.write(scripts.length ? ')' : '0);')
    else {
      module.write(`${semicolonBefore(call.site.path)}((() => {\n`)
      if (!typeArgumentOf(call.site) && scripts.length) {
        module.inferred.set(call, module.write('const ').value.length)
        module.write(`${module.freshName('')} = ${textAt(source, call.site.path.node).value};\n`)
      }
      writeCall(module, call, source, setting, scripts.length > 0)
      module.write('})(), ')
    }
  }
  copyUpTo(source.text.length)

  module.write(`\n;type ${MEMBER}<T, K> = K extends keyof T ? NonNullable<T[K]> : any;\n`)
  const tables = calls.flatMap(({ collection }) => [
    collection.shared.imports,
    ...ownImportsOf(collection, setting),
  ])
  repeatImports(module, tables, setting.rebase)
  return module.write('export {};\n')
}

export function typeArgumentOf({ path: { node } }: CallSite): t.Node | undefined {
  const [first] = (node.typeParameters ?? node.typeArguments)?.params ?? []
  return first?.type.startsWith('TS') && first.type !== 'TSNeverKeyword' ? first : undefined
}

function writeCall(
  module: CheckableWriter,
  { site, collection }: AnalysedCall,
  source: Source,
  setting: Setting,
  hasHost: boolean,
): void {
  // What the call takes from the module is read first, since the spec's names may hide that.
  const argument = collection.document ? undefined : typeArgumentOf(site)
  const given = module.freshName('')
  if (argument)
    module.write(`type ${given} = [`).check({}, textAt(source, argument)).write('][0];\n')
  const scope = scopeOf(site, collection, source).map(({ name, place, value }) => {
    const local = module.freshName(name)
    module.write(`const ${local} = ${hasHost ? value : '0 as any'};\n`)
    return { name, place, local }
  })
  module.write('{\n')
  for (const { name, place, local } of scope) {
    module.write('const ').write(name, place).write(` = ${local};\n`)
  }

  const place = { source, offset: argument?.start ?? 0 }
  const isSingle = site.macro === 'generateFunction'
  const typeOf = ({ name }: { name: string }) => ({
    type: isSingle ? given : `${MEMBER}<${given}, ${stringLiteral(name)}>`,
    place,
  })
  const locals = writeCollection(module, collection, { ...setting, typeOf: argument && typeOf })
  if (argument) {
    for (const [name, local] of locals) writeAssignment(module, typeOf({ name }).type, local, place)
    const members = Array.from(locals.keys(), (name) => `${propertyKey(name)}: any`).join('; ')
    if (!isSingle) writeAssignment(module, given, `0 as any as { ${members} }`, place)
  }
  module.write('}\n')
}

function scopeOf({ path }: CallSite, { shared }: Collection, source: Source) {
  const scope = path.node.arguments[1]
  const members = scope ? (unwrap(scope) as t.ObjectExpression).properties : []
  const byStart = new Map(members.map((member) => [member.start, member]))
  return Array.from(shared.surroundings.scopeKeys, ([name, place]) => {
    const member = byStart.get(place.offset)!
    const value =
      member.type === 'ObjectProperty'
        ? `(${textAt(source, member.value).value})`
        : `({ ${textAt(source, member).value} }).${name}`
    return { name, place, value }
  })
}

function textAt(source: Source, { start, end }: Range): Text {
  return textOf(source, start, end)
}
