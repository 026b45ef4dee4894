import { readFileSync } from 'node:fs'
import { isInstalled, readManifest } from '@fnspec/project'
import { probeKeys } from '../detect/idioms.ts'
import { readModule } from '../redirect/module.ts'
import { callOf, keyOf } from '../shipped/call.ts'
import { attribute } from './attribute.ts'
import { runWatched, withLogFolder } from './command.ts'
import { readLogs } from './logs.ts'
import type { Capture, OnCall } from './sighting.ts'

/** Runs a command, and gives what its own code and libraries asked Node to make code of. */
export function captureInNode(
  command: readonly string[],
  only: readonly string[],
  onCall: OnCall,
): Promise<Capture> {
  return withLogFolder(async (directory) => {
    const exit = await runWatched(command, directory)
    const logs = readLogs(directory)
    const probes = new Map<string, string[]>()
    for (const { logged, file, owner } of attribute(logs, only)) {
      if (!probes.has(file)) probes.set(file, probesIn(file))
      const call = callOf(logged.kind, [logged.parameters, logged.body])
      onCall({
        ...call,
        package: owner.name,
        version: isInstalled(file) ? readManifest(owner.directory).version : undefined,
        isProbe: probes.get(file)!.includes(keyOf(call)),
      })
    }
    return { ...exit, wasWatched: logs.length > 0 }
  })
}

function probesIn(name: string): string[] {
  const module = readModule({ name, text: readFileSync(name, 'utf8') }, undefined)
  return probeKeys(module?.sinks ?? [])
}
