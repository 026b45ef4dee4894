import { commandsOf, type ScriptCommand } from '@fnspec/project'
import type { Project } from '../project.ts'

const CHECKS_TYPES = /^(?:tsc|tsgo|vue-tsc|svelte-check|astro check|nux[ti] typecheck)(?: |$)/
/** These read the declarations of specs too. */
const BUILDS_WITH_TYPES = /^(?:tsup|next build)(?: |$)/
const WRITES_TYPES =
  /^(?:vite build|astro build|wxt build|rollup|rolldown|tsdown|webpack|rspack|rsbuild build)(?: |$)/

const lineOf = ({ program, args }: ScriptCommand): string => [program, ...args].join(' ')

export function checksTypes({ scripts }: Project): boolean {
  return Object.values(scripts).some((script) => commandsOf(script).some(checksOnce))
}

export function addCommands(project: Project, needsTypes: boolean): void {
  if (!project.has('tsconfig.json')) return
  const { scripts } = project
  const checking = scriptThatChecksTypes(scripts)
  for (const [name, script] of Object.entries(scripts)) {
    const checked = name === checking ? withCheck(script) : script
    const changed = needsTypes ? withTypes(checked, scripts[`pre${name}`] ?? '', project) : checked
    const added = [changed !== checked && '`fnspec types`', checked !== script && '`fnspec check`']
    if (changed !== script) project.setScript(name, changed, added.filter(Boolean).join(' and '))
  }
}

/** In a fresh clone, a type checker that runs before the bundler would find no declarations. */
function withTypes(script: string, before: string, { manifest }: Project): string {
  // What a library publishes needs the copies that only the command writes.
  const isLibrary = !!(manifest.types ?? manifest.typings ?? manifest.exports)
  const commands = commandsOf(script)
  const index = commands.findIndex(
    (command) =>
      BUILDS_WITH_TYPES.test(lineOf(command)) ||
      (CHECKS_TYPES.test(lineOf(command)) && !command.args.includes('--clean')),
  )
  const isWritten = [...commandsOf(before), ...commands.slice(0, index)]
    .map(lineOf)
    .some((line) => line.startsWith('fnspec types') || (!isLibrary && WRITES_TYPES.test(line)))
  return index === -1 || isWritten ? script : putBefore(commands[index]!, script, 'fnspec types')
}

/** One that does nothing else is better than a build. Nothing if `fnspec check` runs already. */
function scriptThatChecksTypes(scripts: Record<string, string>): string | undefined {
  const all = Object.entries(scripts).map(([name, script]) => ({
    name,
    commands: commandsOf(script),
  }))
  if (all.some(({ commands }) => commands.some((one) => /^fnspec check\b/.test(lineOf(one))))) {
    return undefined
  }
  const names = all.filter(({ commands }) => commands.some(checksOnce)).map(({ name }) => name)
  return (
    names.find((name) => /type|check|tsc|lint/i.test(name) && !/build|gen/i.test(name)) ??
    names.find((name) => name === 'build') ??
    names[0]
  )
}

function checksOnce(command: ScriptCommand): boolean {
  return (
    CHECKS_TYPES.test(lineOf(command)) &&
    !command.args.some((arg) => /^(?:-w|--watch|--clean)$/.test(arg))
  )
}

/** Before the checker, which so keeps any arguments that the script is given. But `tsc -b` may build what specs import. */
function withCheck(script: string): string {
  const checker = commandsOf(script).find(checksOnce)!
  const rest = script.slice(checker.end)
  const buildsFirst =
    checker.args.some((arg) => /^(?:-b|--build)$/.test(arg)) &&
    !checker.isJoined &&
    /^\s*(?:&&|$)/.test(rest)
  return buildsFirst
    ? `${script.slice(0, checker.end)} && fnspec check${rest}`
    : putBefore(checker, script, 'fnspec check')
}

function putBefore({ isJoined, start }: ScriptCommand, script: string, command: string): string {
  const at = isJoined ? 0 : start
  return `${script.slice(0, at)}${command} && ${script.slice(at)}`
}
