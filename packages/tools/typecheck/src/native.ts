// TypeScript 7, which runs as a process of its own and asks this one for files.

import type { ChildProcess } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Manifest } from '@fnspec/project'
import type { Overlay } from './overlay.ts'
import {
  ERROR_CATEGORY,
  typeAt,
  type Program,
  type TypeScriptError,
  type Types,
} from './program.ts'
import type { Project } from './projects.ts'
import { settingsOf } from './settings.ts'

interface Diagnostic {
  readonly fileName?: string
  readonly pos: number
  readonly end: number
  readonly code: number
  readonly category: number
  readonly text: string
  readonly messageChain?: readonly Diagnostic[]
}

type Kind = 'ConfigFileParsing' | 'Program' | 'Global' | 'Syntactic' | 'Semantic'
type Opened = Types & { program: Record<`get${Kind}Diagnostics`, (path?: string) => Diagnostic[]> }
type Open = (changes: { openProjects: string[] }) => { getProjects(): Opened[] }

/** The part of its interface that is used here. Version 7.1 renamed `updateSnapshot`. */
interface Api {
  parseConfigFile(path: string): { fileNames: string[] }
  createSnapshot?: Open
  updateSnapshot: Open
  close(): void
  readonly client: { readonly channel: { readonly child: ChildProcess } }
}

export async function openNative(
  directory: string,
  { exports }: Manifest,
  project: Project,
  overlay: Overlay,
): Promise<Program> {
  const load = (entry: string): Promise<any> => {
    const files = exports as Record<string, string>
    const file = files[`./${entry}`] ?? files[`./unstable/${entry}`]!
    return import(pathToFileURL(join(directory, file)).href)
  }
  const [{ API }, { serverFS }] = await Promise.all([load('sync'), load('fs')])
  // Version 7.0 takes `undefined` for this.
  const askDisk: unknown = serverFS?.useOS
  let settings: ReturnType<typeof settingsOf> | undefined
  const fs = {
    fileExists: (path: string) => path === settings?.path || (overlay.has(path) ?? askDisk),
    readFile: (path: string) =>
      path === settings?.path
        ? JSON.stringify(settings.json)
        : (overlay.read(path)?.value ?? askDisk),
  }
  const others = 'directoryExists getAccessibleEntries realpath stat writeFile removeFile'.split(
    ' ',
  )
  for (const name of others) Object.assign(fs, { [name]: askDisk })

  const api: Api = new API({ cwd: project.home, fs })
  try {
    const roots = [...overlay.shown.keys()]
    settings = settingsOf(project, roots, (tsconfig) => api.parseConfigFile(tsconfig).fileNames)
    const changes = { openProjects: [settings.path] }
    const snapshot = api.createSnapshot ? api.createSnapshot(changes) : api.updateSnapshot(changes)
    return programOf(snapshot.getProjects()[0]!, api)
  } catch (error) {
    close(api)
    throw error
  }
}

function programOf(opened: Opened, api: Api): Program {
  const errorsOf = (kinds: Kind[], path?: string): TypeScriptError[] =>
    kinds
      .flatMap((kind) => opened.program[`get${kind}Diagnostics`](path))
      .filter(({ category }) => category === ERROR_CATEGORY)
      .map((one) => ({ ...one, file: one.fileName, start: one.pos, message: messageOf(one) }))
  return {
    faults: () => errorsOf(['ConfigFileParsing', 'Program', 'Global']),
    errorsIn: (path) => errorsOf(['Syntactic', 'Semantic'], path),
    typeAt: (...args) => typeAt(opened, ...args),
    close: () => close(api),
  }
}

/** Asked to end, version 7.0 sometimes prints "context canceled". */
function close(api: Api): void {
  if (api.createSnapshot) api.close()
  else api.client.channel.child.kill('SIGKILL')
}

function messageOf({ text, messageChain = [] }: Diagnostic): string {
  return [text, ...messageChain.map((inner) => messageOf(inner).replace(/^/gm, '  '))].join('\n')
}
