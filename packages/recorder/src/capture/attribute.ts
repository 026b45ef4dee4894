import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  declaredBy,
  findUp,
  isInstalled,
  locate,
  ownManifest,
  packageOf,
  withDependencies,
  type Package,
} from '@fnspec/project'
import type { Log, LoggedCall } from './logs.ts'

/** They stand in for a browser, which makes no such calls. */
const TEST_DOMS = ['jsdom', 'happy-dom', 'linkedom']

export interface AttributedCall {
  readonly logged: LoggedCall
  readonly file: string
  readonly owner: Package
  readonly isOfTool: boolean
}

/**
 * Gives each call to the package that made it, and marks those of the tooling. A library that both a tool
 * and the project depend on is told apart by who is nearer on the stack.
 */
export function attribute(logs: readonly Log[], only: readonly string[]): AttributedCall[] {
  const tools = toolFolders(logs)
  const calls = logs
    .flatMap((log) => log.calls)
    .map((logged) => {
      const files = logged.stack.flatMap((frame) => toFile(frame) ?? [])
      const ownFrame = files.findIndex((file) => !isInstalled(file))
      const callers = (ownFrame === -1 ? files : files.slice(0, ownFrame + 1)).map(packageOf)
      return { logged, file: files[0]!, callers }
    })
  const doms = new Set(
    calls
      .flatMap(({ callers }) => callers.filter(({ name }) => TEST_DOMS.includes(name)))
      .map(({ directory }) => directory),
  )

  const ofProject = withDependencies(declaredBy(projectFolder()), new Set([...tools, ...doms]))
  const ofTools = withDependencies([...tools])
  const ofDoms = withDependencies([...doms])
  const isOnlyIn = (folders: ReadonlySet<string>, { name, directory }: Package): boolean =>
    !only.includes(name) && folders.has(directory) && !ofProject.has(directory)

  return calls.flatMap(({ logged, file, callers }) => {
    const [owner] = callers
    if (!owner || (only.length && !only.includes(owner.name))) return []
    // A DOM further up the stack has only dispatched the event that a library answers.
    const isOfTool = isOnlyIn(ofDoms, owner) || callers.some((one) => isOnlyIn(ofTools, one))
    return { logged, file, owner, isOfTool }
  })
}

/** In a bundle there is no stack to go by, and only the tools' own code is left out. */
export function toolNames(logs: readonly Log[]): Set<string> {
  const installed = [...toolFolders(logs)].filter(isInstalled)
  return new Set([...TEST_DOMS, ...installed.map((folder) => packageOf(join(folder, '_')).name)])
}

/** A tool is a package that a process was started from, or a host that fnspec plugs into. */
function toolFolders(logs: readonly Log[]): Set<string> {
  const peers = Object.keys(ownManifest().peerDependencies ?? {})
  // Prettier builds nothing, and may be part of the program.
  const hosts = ['fnspec', ...peers.filter((name) => name !== 'prettier')]
  const scripts = [...new Set(logs.map(({ main }) => main))].flatMap((main) => toFile(main) ?? [])
  return new Set([
    ...scripts.filter(isInstalled).map((script) => packageOf(script).directory),
    ...hosts.flatMap((name) => locate(name, projectFolder()) ?? []),
  ])
}

function projectFolder(): string {
  return findUp(process.cwd(), 'package.json') ?? process.cwd()
}

export function toFile(frame: string | undefined): string | undefined {
  const path = frame?.startsWith('file:') ? fileURLToPath(frame) : frame
  return path && isAbsolute(path) && existsSync(path) ? realpathSync(path) : undefined
}
