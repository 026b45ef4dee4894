import { setInJson } from '@fnspec/layout'
import { commandsOf, type ScriptCommand } from '@fnspec/project'
import type { Project } from '../project.ts'

/** The commands that read the declarations of specs. */
const READS_TYPES =
  /^(?:tsc|tsgo|vue-tsc|svelte-check|tsup|astro check|nux[ti] typecheck|next build)(?: |$)/
const WRITES_TYPES =
  /^(?:vite build|astro build|wxt build|rollup|rolldown|tsdown|webpack|rspack)(?: |$)/

const lineOf = ({ program, args }: ScriptCommand): string => [program, ...args].join(' ')

/** In a fresh clone, a type checker that runs before the bundler would find no declarations. */
export function addTypesCommand(project: Project): void {
  if (!project.has('tsconfig.json')) return
  const { scripts = {}, types, typings, exports } = project.manifest
  // What a library publishes needs the copies that only the command writes.
  const isLibrary = !!(types ?? typings ?? exports)

  for (const [name, script] of Object.entries(scripts)) {
    const commands = commandsOf(script)
    const index = commands.findIndex(
      (command) =>
        (READS_TYPES.test(lineOf(command)) && !command.args.includes('--clean')) ||
        command.program === 'tsup',
    )
    if (index === -1) continue
    const earlier = [...commandsOf(scripts[`pre${name}`] ?? ''), ...commands.slice(0, index)].map(
      lineOf,
    )
    if (
      earlier.some(
        (line) => line.startsWith('fnspec types') || (!isLibrary && WRITES_TYPES.test(line)),
      )
    ) {
      continue
    }

    const at = commands[index]!.isJoined ? 0 : commands[index]!.start
    const changed = `${script.slice(0, at)}fnspec types && ${script.slice(at)}`
    project.edit(
      'package.json',
      {
        note: `put \`fnspec types\` into the script "${name}"`,
        lines: `"${name}": ${JSON.stringify(changed)}`,
      },
      (text) => setInJson(text, ['scripts', name], changed),
    )
  }
}
