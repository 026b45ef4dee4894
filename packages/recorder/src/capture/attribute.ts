import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  findUp,
  isInstalled,
  ownManifest,
  packageOf,
  readManifest,
  type Package,
} from '@fnspec/project'
import type { RecordedCall } from '../recording/format.ts'
import { identify } from '../shipped/guard.ts'
import type { LoggedCall } from './hook.ts'

/**
 * Gives each call to the package that made it, and drops those of the tooling. A tool is a package that
 * a process was started from, or a host that fnspec plugs into. A library that both a tool and the
 * project depend on is told apart by who is nearer on the stack.
 */
export function attribute(logged: readonly LoggedCall[], only: readonly string[]): RecordedCall[] {
  const project = findUp(process.cwd(), 'package.json') ?? process.cwd()
  const { peerDependencies = {} } = ownManifest()
  const scripts = [...new Set(logged.map(({ main }) => main))].flatMap((main) => toFile(main) ?? [])
  const tools = new Set([
    ...scripts.filter(isInstalled).map((script) => packageOf(script).directory),
    ...['fnspec', ...Object.keys(peerDependencies)].flatMap((name) => locate(name, project) ?? []),
  ])

  const { dependencies, devDependencies } = readManifest(project)
  const declared = Object.keys({ ...dependencies, ...devDependencies }).flatMap(
    (name) => locate(name, project) ?? [],
  )
  const ofProject = withDependencies(declared, tools)
  const ofTools = withDependencies([...tools], new Set())
  const isTooling = ({ name, directory }: Package): boolean =>
    !only.includes(name) && ofTools.has(directory) && !ofProject.has(directory)

  return logged.flatMap(({ kind, parameters, body, stack }) => {
    const files = stack.flatMap((frame) => toFile(frame) ?? [])
    const ownFrame = files.findIndex((file) => !isInstalled(file))
    const callers = (ownFrame === -1 ? files : files.slice(0, ownFrame + 1)).map(packageOf)
    const name = callers[0]?.name
    if (name === undefined || callers.some(isTooling) || (only.length && !only.includes(name))) {
      return []
    }
    return { package: name, kind, parameters, body: identify(kind, parameters, body).body }
  })
}

function toFile(frame: string | undefined): string | undefined {
  const path = frame?.startsWith('file:') ? fileURLToPath(frame) : frame
  return path && isAbsolute(path) && existsSync(path) ? realpathSync(path) : undefined
}

function locate(name: string, from: string): string | undefined {
  const home = findUp(from, join('node_modules', name, 'package.json'))
  return home && realpathSync(join(home, 'node_modules', name))
}

function withDependencies(roots: readonly string[], barred: ReadonlySet<string>): Set<string> {
  const reached = new Set(roots.filter((root) => !barred.has(root)))
  for (const directory of reached) {
    const { dependencies, optionalDependencies } = readManifest(directory)
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = locate(name, directory)
      if (found && !barred.has(found)) reached.add(found)
    }
  }
  return reached
}
