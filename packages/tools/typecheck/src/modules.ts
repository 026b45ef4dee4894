import { dirname } from 'node:path'
import {
  emitCheckable,
  emitDeclarations,
  type Collection,
  type SpecFunction,
  type Template,
} from '@fnspec/core'
import { rebaser } from '@fnspec/project'
import type { Text } from '@fnspec/text'
import type { Subject } from './subjects.ts'

/** Files for TypeScript, by their names. */
export interface Modules {
  /** One for each spec. Their errors are the user's. */
  readonly checked: Map<string, Text>
  /** What those import their siblings from. */
  readonly declarations: Map<string, Text>
}

/** The modules of some subjects, to stand in `folder`. */
export function modulesOf(subjects: readonly Subject[], folder: string): Modules {
  const modules: Modules = { checked: new Map(), declarations: new Map() }
  for (const subject of subjects) {
    const families = familiesOf(subject.collection).filter(([fn]) => !fn!.template.spec.sloppy)
    addModules(modules, subject, families, folder)
  }
  return modules
}

export function addModules(
  { checked, declarations }: Modules,
  { file, collection }: Subject,
  families: readonly (readonly SpecFunction[])[],
  folder: string,
  prefix: string = '',
): void {
  const rebase = rebaser(dirname(file), folder)
  const siblings = `${prefix}siblings${declarations.size}`
  // The pieces of a document can't call each other.
  if (!collection.document) {
    declarations.set(`${siblings}.d.mts`, emitDeclarations(collection, { rebase }))
  }
  for (const family of families) {
    checked.set(
      `${prefix}spec${checked.size}.${family[0]!.template.spec.typescript ? 'mts' : 'mjs'}`,
      emitCheckable(family, collection, { rebase, siblings: `./${siblings}.mjs` }),
    )
  }
}

function familiesOf({ functions, document }: Collection): SpecFunction[][] {
  const families = new Map<Template, SpecFunction[]>()
  for (const fn of [...functions, ...(document?.repeats ?? [])]) {
    if (!families.has(fn.template)) families.set(fn.template, [])
    families.get(fn.template)!.push(fn)
  }
  return [...families.values()]
}
