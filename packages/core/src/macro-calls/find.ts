import {
  importedName,
  isCall,
  isTypeOnly,
  memberAround,
  memberKey,
  resolveNames,
  unwrap,
  withWrappers,
  type Call,
  type Member,
  type Names,
  type Path,
  type Reference,
  type ScopedPath,
  type t,
} from '@fnspec/syntax'
import type { Report } from '../diagnostics/report.ts'
import type { HostModule } from './host/module.ts'
import { declaringNode, originOf, originOfVariable, undetached } from './host/origin.ts'

export const PACKAGE = 'fnspec'

export type Tag = 'dedent' | 'js' | 'singleLine'

interface Site {
  /** The name that was imported. It is no longer needed once the site is expanded. */
  readonly reference: Reference
}

export interface CallSite extends Site {
  readonly path: ScopedPath<Call>
  readonly macro: 'generateFunction' | 'generateFunctions'
  /** The import declaration, unless the macro was required. */
  readonly importedBy: t.Node | undefined
}

export interface TagSite extends Site {
  readonly path: ScopedPath<t.Of<'TaggedTemplateExpression'>>
  readonly tag: Tag
}

export interface Sites {
  readonly calls: readonly CallSite[]
  readonly tags: readonly TagSite[]
}

export function isTag(name: string | undefined): name is Tag {
  return name === 'dedent' || name === 'js' || name === 'singleLine'
}

function isMacro(name: string | undefined): name is CallSite['macro'] {
  return name === 'generateFunction' || name === 'generateFunctions'
}

/** A module, with what its names mean and where it uses the macros. */
export type Surveyed = { module: HostModule; names: Names; sites: Sites }

export function survey(module: HostModule, report: Report): Surveyed {
  const names = resolveNames(module.program)
  return { module, names, sites: findSites(module, names, report) }
}

/** Follows what the module imports from `fnspec` to its uses. Spelling alone never counts. */
function findSites({ source, program }: HostModule, names: Names, report: Report): Sites {
  const calls: CallSite[] = []
  const tags: TagSite[] = []
  const refuse = (node: t.Node, what: string): void =>
    report.add(
      'macro-misuse',
      { source, offset: node.start },
      `${what} can only be called: it doesn't exist at run time.`,
      "Import it from 'fnspec' where it is used, and call it directly.",
    )

  function follow(
    start: Path,
    imported: string,
    reference: Reference,
    importedBy: t.Node | undefined,
  ): void {
    let path = start
    let name: string | undefined = imported
    if (imported === '*') {
      const member = memberAround(path)
      name = member && memberKey(member.node as Member)
      if (name === undefined) return refuse(path.node, 'What the `fnspec` namespace holds')
      path = member!
    }
    const { parent, key } = asCallee(path)
    if (isTag(name) && key === 'tag') {
      tags.push({ path: parent as TagSite['path'], tag: name, reference })
    }
    if (!isMacro(name)) return
    if (key === 'callee' && isCall(parent!.node)) {
      calls.push({ path: parent as CallSite['path'], macro: name, reference, importedBy })
    } else refuse(path.node, `\`${name}\``)
  }

  for (const variable of names.variables) {
    if (variable.kind === 'parameter' || variable.kind === 'function') continue
    const origin = originOfVariable(variable)
    if (origin?.specifier !== PACKAGE) continue
    const importedBy = origin.isRequired ? undefined : declaringNode(variable).node
    for (const reference of variable.references) {
      follow(reference, origin.imported, reference, importedBy)
    }
  }

  // `require('fnspec').generateFunction(...)` has no variable.
  for (const reference of names.references) {
    if (reference.node.name !== 'require' || reference.key !== 'callee') continue
    const member = memberAround(reference.parent!)
    const isStored = member && withWrappers(member).key === 'init'
    if (member && !isStored && originOf(member.node, reference.scope)?.specifier === PACKAGE) {
      follow(reference.parent!, '*', reference, undefined)
    }
  }

  for (const statement of program.body) {
    if (!('source' in statement) || statement.source?.value !== PACKAGE || isTypeOnly(statement)) {
      continue
    }
    if (statement.type === 'ExportAllDeclaration') refuse(statement, 'A macro')
    if (statement.type !== 'ExportNamedDeclaration') continue
    for (const specifier of statement.specifiers) {
      const isTagOrType =
        specifier.type === 'ExportSpecifier' &&
        (isTypeOnly(specifier) || !isMacro(importedName(specifier)))
      if (!isTagOrType) refuse(specifier, 'A macro')
    }
  }
  return {
    calls: calls.toSorted((a, b) => a.path.node.start - b.path.node.start),
    tags,
  }
}

/** The whole of `(0, module.name)`, where that is how the path is called. */
function asCallee(path: Path): Path {
  const outer = withWrappers(path)
  const isDetached =
    outer.parent!.node.type === 'SequenceExpression' &&
    undetached(outer.parent!.node) === unwrap(path.node)
  return isDetached ? withWrappers(outer.parent!) : outer
}
