import { posix } from 'node:path'
import { UnsafeEdit, setInJson } from '@fnspec/layout'
import { commandsOf, valuesOfFlag } from '@fnspec/project'
import { GUARD, GUARDED, LINKS, OUTPUT, type WranglerConfig } from '@fnspec/wrangler'
import { editToml } from '../edit/toml.ts'
import type { Project } from '../project.ts'
import { positionalsOf } from '../runs/run.ts'

/** `fnspec wrangler ENTRY` or the guard, with its runner and what joins it to the rest of a command. */
const OURS = /(?:&& *)?(?:[\w-]+ )*fnspec wrangler ([^&]*)/

type Setting = readonly [path: string[], value: unknown]

/** A custom build without fnspec's part. */
export function ownBuildOf(command: string): string {
  return command
    .replace(OURS, '')
    .replace(/^ *&& */, '')
    .trim()
}

/**
 * Makes the guard the start of each custom build, and takes a first pass out. Gives fnspec's flags for the
 * scripts, or nothing if a step is left.
 */
export function addGuard(
  project: Project,
  file: string,
  config: WranglerConfig | undefined,
  hasEntry: boolean,
): string | undefined {
  const runner = runnerOf(project)
  const isToml = file.endsWith('.toml')
  const command = JSON.stringify(`${runner} ${GUARD}`)
  const lines = isToml ? `[build]\ncommand = ${command}` : `"build": { "command": ${command} }`
  const isMoved = project.peek(file).includes(OUTPUT)
  const note = isMoved
    ? 'pointed `main` at the source again, and put a guard in place of the custom build'
    : 'added a guard against runs without fnspec'
  let flags: string | undefined

  project.edit(file, { note, lines }, (text) => {
    const top = config ?? {}
    const sections = Object.entries(top.env ?? {})
      .filter(([, own]) => own?.build || (own?.main && !top.main && !top.build && !hasEntry))
      .map(([name, own]): [string[], WranglerConfig] => [['env', name], own])
    if (top.main || top.build || hasEntry || !config) sections.unshift([[], top])
    const settings = sections.flatMap(([path, own]) =>
      settingsFor(own, runner).map(([keys, value]): Setting => [[...path, ...keys], value]),
    )
    if (settings.length && !project.holds(file)) {
      throw new UnsafeEdit('it lies outside of this package. Run `fnspec init` there')
    }
    const after = isToml
      ? editToml<WranglerConfig>(text, (data) =>
          settings.forEach((setting) => assign(data, setting)),
        )
      : settings.reduce((result, [path, value]) => setInJson(result, path, value), text!)
    if (after.includes(`"${OUTPUT}"`) || after.includes(`"./${OUTPUT}"`)) {
      throw new UnsafeEdit(
        "`main` is the output of a first pass whose entry can't be told. Point it at the worker's source",
      )
    }
    flags = flagsIn(sections[0]?.[1].build?.command)
    return after
  })
  return flags
}

function settingsFor({ main, build = {} }: WranglerConfig, runner: string): Setting[] {
  const { command = '', watch_dir: watched, ...others } = build
  if (GUARDED.test(command)) return []
  const own = ownBuildOf(command)
  const guarded = `${runner} ${GUARD} ${flagsIn(command)}${own && `&& ${own}`}`.trim()
  const [entry] = positionalsOf(argsIn(command), /^$/)
  if (!entry) return [[['build', 'command'], guarded]]
  const folders = [watched ?? []].flat().filter((folder) => folder !== LINKS)
  const moved = {
    command: guarded,
    ...others,
    ...(own && folders.length && { watch_dir: folders }),
  }
  const source: Setting = [['main'], posix.join(build.cwd ?? '', entry)]
  return [...(main === undefined || main.endsWith(OUTPUT) ? [source] : []), [['build'], moved]]
}

function argsIn(command: string = ''): string[] {
  return commandsOf(`fnspec ${OURS.exec(command)?.[1] ?? ''}`)[0]!.args
}

/** With a space at the end, if there are any. */
function flagsIn(command: string | undefined): string {
  return ['--recorded', '--probes']
    .flatMap((flag) =>
      valuesOfFlag(argsIn(command), flag).map(
        (value) => `${flag} ${/\s/.test(value) ? `"${value}"` : value} `,
      ),
    )
    .join('')
}

function assign(data: WranglerConfig, [path, value]: Setting): void {
  const owner = path
    .slice(0, -1)
    .reduce((inner, key) => (inner[key] ??= {}) as WranglerConfig, data)
  owner[path.at(-1)!] = value
}

function runnerOf(project: Project): string {
  if (project.has('.pnp.cjs')) return 'yarn'
  return project.has('bun.lock') || project.has('bun.lockb') ? 'bun run' : 'npx --no'
}
