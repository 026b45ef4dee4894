import { basename } from 'node:path'
import { UnsafeEdit } from '@fnspec/layout'
import { dottedName, isCall } from '@fnspec/syntax'
import type { Project } from '../project.ts'
import { objectsOf } from './configs.ts'
import { Script } from './script.ts'

interface ScriptEdit {
  readonly note: string
  /** A whole configuration with fnspec in it: for a new file, and for the user where an edit is unsafe. */
  readonly example: string
}

/** Runs `change` on a configuration that lacks fnspec, or makes the file. */
export function editScript(
  project: Project,
  name: string,
  { note, example }: ScriptEdit,
  change: (script: Script) => void,
): void {
  project.edit(name, { note, lines: example }, (text) => {
    if (text === undefined) return `${example}\n`
    const script = new Script(name, text)
    if (script.hasFnspec) return text
    change(script)
    return script.finish()
  })
}

export interface PluginPlace {
  readonly entry: string
  /** The keys that lead to the list of plugins. */
  readonly path?: readonly string[]
  /** The tool takes lists within that list. */
  readonly nests?: boolean
  /** The options are those of a call with such a name, and not the file's export. */
  readonly call?: RegExp
}

export function exampleOf({ entry, path = ['plugins'], call }: PluginPlace): string {
  const options = path.reduceRight((inner, key) => `{ ${key}: ${inner} }`, '[fnspec()]')
  const use = call
    ? `await ${entry === 'fnspec/bun' ? 'Bun.' : ''}build({ /* your options */ plugins: [fnspec()] })`
    : `export default ${options}`
  return `import fnspec from '${entry}'\n\n${use}`
}

/** One configuration that imports another of these gets the plugin from there. */
export function addPlugin(
  project: Project,
  names: readonly string[],
  place: PluginPlace,
  bases: readonly string[] = names,
): void {
  const { entry, path = ['plugins'], nests, call } = place
  for (const name of names) {
    if (bases.some((base) => base !== name && importsFile(project.peek(name), base))) continue
    editScript(
      project,
      name,
      { note: `added the plugin ${entry}`, example: exampleOf(place) },
      (script) => {
        const configs = call
          ? script
              .find(isCall)
              .filter(({ callee }) => call.test(dottedName(callee) ?? ''))
              .flatMap((node) => objectsOf(node.arguments[0] ?? node, script.program))
          : script.configs()
        if (!configs.length) throw new UnsafeEdit('it has no options that are written out')
        const local = script.import(entry, 'fnspec')
        for (const config of new Set(configs)) script.addToList(config, path, `${local}()`, nests)
      },
    )
  }
}

function importsFile(text: string, file: string): boolean {
  const withoutEnding = (path: string): string => basename(path).replace(/\.[cm]?[jt]s$/, '')
  return [...text.matchAll(/(?:from\s*|require\()['"](\.[^'"]+)['"]/g)].some(
    ([, path]) => withoutEnding(path!) === withoutEnding(file),
  )
}
