// Jest keeps each transformed module in memory under its path and time, and asks no transformer before it
// uses that. In a process that outlives a run, as under `--watchAll`, a spec's edits would never be seen.

import { requireByRoute, warnOfMoved, type Snapshot } from '@fnspec/project'

interface JestTransform {
  createScriptTransformer(config: object): Promise<{ _cache?: { transformedFiles?: unknown } }>
}

const snapshots = new Map<string, Snapshot>()
const memories = new Set<Map<string, unknown>>()
const askedProjects = new Set<string>()

/** Notes how the other files stood that a module was compiled from. */
export function noteModule(
  file: string,
  snapshot: Snapshot,
  config: { rootDir: string; id?: string },
): void {
  snapshots.set(file, snapshot)
  const project = config.id ?? config.rootDir
  if (askedProjects.has(project)) return
  askedProjects.add(project)
  findMemory(config).then(
    (memory) => memories.add(memory),
    () => warnOfMoved("Jest's memory of modules"),
  )
}

export function forgetStaleModules(): void {
  for (const [file, snapshot] of snapshots) {
    if (snapshot.isCurrent) continue
    snapshots.delete(file)
    for (const memory of memories) {
      for (const key of memory.keys()) {
        if (!/^(?:\/|\w:|\\).*_[\d.]+/.test(key)) warnOfMoved("Jest's memory of modules")
        else if (key.startsWith(`${file}_`)) memory.delete(key)
      }
    }
  }
}

/** All script transformers of one project share it. Jest has no public way to it. */
async function findMemory(config: { rootDir: string }): Promise<Map<string, unknown>> {
  const routes = [['jest', '@jest/core', '@jest/transform'], ['@jest/transform']]
  const jest = requireByRoute<JestTransform>(config.rootDir, ...routes)
  const memory = (await jest.createScriptTransformer(config))._cache?.transformedFiles
  if (memory instanceof Map) return memory
  throw new Error('Jest has moved its cache.')
}
