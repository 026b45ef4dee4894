// A module as TypeScript is shown it. In place of each macro call stands a function that declares and
// returns the call's functions. There they see the module's types, and those of the scope.

import { propertyKey, semicolonBefore, stringLiteral, unwrap, type t } from '@fnspec/syntax'
import { concat, join, pinned, textOf, type Range } from '@fnspec/text'
import { ownImportsOf, writeCollection, type Setting } from '../emit/checkable/collection.ts'
import { writeAssignment } from '../emit/checkable/constants.ts'
import { repeatImports } from '../emit/checkable/imports.ts'
import { CheckableWriter, OWN_SUFFIX, type Checkable } from '../emit/checkable/writer.ts'
import { hasDocuments } from '../model/collection.ts'
import type { AnalysedCall } from './expansion.ts'
import type { CallSite } from './find.ts'
import { scriptsIn, type HostModule } from './host/module.ts'

export interface HostSetting extends Setting {
  /** Keeps each call that has no type argument, to tell what TypeScript infers for it. That takes time. */
  readonly keepsCalls?: boolean | undefined
}

export interface CheckableHost extends Checkable {
  /** For each call that was kept, the offset of a name that has its type. */
  readonly inferred: ReadonlyMap<AnalysedCall, number>
}

const MEMBER = `Member${OWN_SUFFIX}`

/** `calls` are in the order of the text. */
export function emitCheckableHost(
  host: HostModule,
  calls: readonly AnalysedCall[],
  setting: HostSetting,
): CheckableHost {
  const module = new HostWriter(host, calls, setting)
  const imports = calls.flatMap(({ collection }) => [
    collection.shared.imports,
    ...ownImportsOf(collection, setting),
  ])
  // Half-typed code may swallow what follows it. Otherwise the top is left to the module's own pragmas.
  if (setting.focus) repeatImports(module, imports, setting.rebase)
  // TypeScript would lose its way in Flow's syntax, so there the calls stand alone.
  if (host.types === 'flow') for (const call of calls) module.writeCall(call).write(';\n')
  else for (const script of scriptsIn(host.source)) module.copy(script).write('\n')

  module.write(`;type ${MEMBER}<T, K> = K extends keyof T ? NonNullable<T[K]> : any;\n`)
  if (!setting.focus) repeatImports(module, imports, setting.rebase)
  return module.write('export {};\n')
}

export function typeArgumentOf({ path: { node } }: CallSite): t.Node | undefined {
  const [first] = (node.typeParameters ?? node.typeArguments)?.params ?? []
  return first?.type.startsWith('TS') && first.type !== 'TSNeverKeyword' ? first : undefined
}

class HostWriter extends CheckableWriter implements CheckableHost {
  readonly inferred = new Map<AnalysedCall, number>()

  constructor(
    private readonly host: HostModule,
    private readonly calls: readonly AnalysedCall[],
    private readonly setting: HostSetting,
  ) {
    super()
  }

  /** A part of the user's text, with the calls in it replaced. One may stand in the scope of another. */
  copy({ start, end }: Range): this {
    let position = start
    for (const call of this.calls) {
      const { path } = call.site
      if (path.node.start < position || path.node.end > end) continue
      this.append(textOf(this.host.source, position, path.node.start))
      this.write(semicolonBefore(path)).writeCall(call)
      position = path.node.end
    }
    return this.append(textOf(this.host.source, position, end))
  }

  writeCall(call: AnalysedCall): this {
    const { site, collection } = call
    const { source } = this.host
    const { start, end } = site.path.node
    const argument = typeArgumentOf(site)
    const given = this.freshName('')
    this.write('((() => {\n')
    // What the call takes from the module comes first, since the spec's names may hide that.
    if (argument) {
      this.write(`type ${given} = [`).check({}, textOf(source, argument.start, argument.end))
      this.write('][0];\n')
    } else if (this.setting.keepsCalls) {
      this.inferred.set(call, this.write('const ').value.length)
      this.write(`${given} = ${source.text.slice(start, end)};\n`)
    }
    this.openScope(call)

    const isSingle = site.macro === 'generateFunction'
    const place = { source, offset: argument?.start ?? start }
    const typeOf = ({ name }: { name: string }): { type: string; place: typeof place } => ({
      type: isSingle ? given : `${MEMBER}<${given}, ${stringLiteral(name)}>`,
      place,
    })
    const isTyped = argument && !hasDocuments(collection)
    const locals = writeCollection(this, collection, {
      ...this.setting,
      typeOf: isTyped ? typeOf : undefined,
    })
    if (isTyped) {
      for (const [name, local] of locals) writeAssignment(this, typeOf({ name }).type, local, place)
      const members = Array.from(locals.keys(), (name) => `${propertyKey(name)}: any`).join('; ')
      if (!isSingle) writeAssignment(this, given, `0 as any as { ${members} }`, place)
    }

    // A key stands for the function's name, where an editor looks for its definition.
    const table = Array.from(locals, ([name, local]) =>
      concat(
        pinned(propertyKey(name), collection.shared.siblings.get(name)?.place ?? place),
        `: ${local}`,
      ),
    )
    const made = isSingle ? [...locals.values()][0] : concat('{ ', join(table, ', '), ' } as const')
    const result = argument
      ? `0 as any as ${given}`
      : (!hasDocuments(collection) && made) || '0 as any'
    return this.add('return ', result, ';\n}})())')
  }

  /** Begins a block in which the keys of the scope have their values. */
  private openScope({ site, collection }: AnalysedCall): void {
    const scope = site.path.node.arguments[1]
    const members = scope ? (unwrap(scope) as t.ObjectExpression).properties : []
    const keys = Array.from(collection.shared.surroundings.scopeKeys, ([name, place]) => {
      const member = members.find(({ start }) => start === place.offset)!
      const local = this.freshName(name)
      this.write(`const ${local} = (`)
      if (this.host.types === 'flow') this.write('0 as any')
      else if (member.type === 'ObjectProperty') this.copy(member.value)
      else this.write('{ ').copy(member).write(` }.${name}`)
      this.write(');\n')
      return { name, place, local }
    })
    this.write('{\n')
    for (const { name, place, local } of keys) {
      this.write('const ').write(name, place).write(` = ${local};\n`)
    }
  }
}
