import { UnsafeEdit } from '@fnspec/layout'
import { isCall, type t } from '@fnspec/syntax'
import type { Project } from '../project.ts'
import { methodOf, type Config } from './configs.ts'
import { Script } from './script.ts'
import { inStyleOfProject, nestedIn } from './style.ts'

/** Unlike other doubts, this one stands although the file uses fnspec. */
export class Unfinished extends UnsafeEdit {}

interface ScriptEdit {
  readonly note: string
  /** A whole configuration with fnspec in it: for a new file, and for the user where an edit is unsafe. */
  readonly example: string
}

/**
 * Runs `change` on a configuration, or makes the file. Where the file can't be followed but uses fnspec, the
 * user has done the step by hand.
 */
export function editScript(
  project: Project,
  file: string,
  { note, example }: ScriptEdit,
  change: (script: Script) => void,
): void {
  const lines = (): string => inStyleOfProject(project, example)
  project.edit(file, { note, lines }, (text) => {
    if (text !== undefined && !/\.[cm]?[jt]sx?$/.test(file)) {
      throw new UnsafeEdit(
        "a plugin can't stand in this format. Move the tool's options to a script",
      )
    }
    const after = text === undefined ? withLineEnd(lines()) : changed(text)
    if (after === text || project.holds(file)) return after
    throw new UnsafeEdit(
      'it lies outside of this package, and others may share it. Run `fnspec init` there',
    )
  })

  function changed(text: string): string {
    const script = new Script(file, text, (other) => project.peek(other))
    try {
      change(script)
      return script.finish()
    } catch (error) {
      if (error instanceof UnsafeEdit && !(error instanceof Unfinished) && script.hasFnspec) {
        return text
      }
      throw error
    }
  }
}

function withLineEnd(text: string): string {
  return text + (text.includes('\r') ? '\r\n' : '\n')
}

export interface PluginPlace {
  readonly entry: string
  /** The keys that lead to the list of plugins. */
  readonly path?: readonly string[]
  /** The tool takes lists within that list. */
  readonly nests?: boolean
  /** The list takes the name of the entry, and not a plugin. */
  readonly isNamed?: boolean
}

export function exampleOf({ entry, path = ['plugins'], isNamed }: PluginPlace): string {
  const options = nestedIn(path, isNamed ? `['${entry}']` : '[fnspec()]')
  return `${isNamed ? '' : `import fnspec from '${entry}';\n\n`}const config = ${options};\n\nexport default config;`
}

/** `configsIn` finds the options in a file. */
export function addPlugin(
  project: Project,
  files: readonly string[],
  place: PluginPlace,
  configsIn: (script: Script) => Config[] = ({ configs }) => configs.exported(),
  example: string = exampleOf(place),
): void {
  const { entry, path = ['plugins'], nests, isNamed } = place
  const note = `added the ${isNamed ? 'module' : 'plugin'} ${entry}`
  for (const file of files) {
    editScript(project, file, { note, example }, (script) => {
      const { configs } = script
      const plugins = script.find((node) => isCall(node) && configs.isPlugin(node))
      const within = (outer: t.Node | undefined): t.Node | undefined =>
        outer && configs.bindings.isOwn(outer)
          ? plugins.find(({ start }) => outer.start <= start && start < outer.end)
          : undefined
      const pushes = script
        .find(isCall)
        .filter((call) => /^(?:push|unshift|concat)$/.test(methodOf(call) ?? ''))
      const isPushed = pushes.some((call) => call.arguments.some(within))

      function addTo(config: Config): void {
        if (configs.hasPlugin(config, path)) return
        const conditional = within(configs.at(config.object, path))
        if (conditional) {
          throw new Unfinished(
            'fnspec is among its plugins only under a condition',
            conditional.start,
          )
        }
        const code = isNamed ? `'${entry}'` : `${script.import(entry, 'fnspec')}()`
        script.addToList(config.object, path, code, nests)
      }

      for (const config of configsIn(script)) {
        try {
          if (config.standsAlone || !isPushed) addTo(config)
        } catch (error) {
          const stands = error instanceof UnsafeEdit && config.standsAlone && !within(config.object)
          throw stands ? new Unfinished(error.message, error.offset) : error
        }
      }
    })
  }
}
