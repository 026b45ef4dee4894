import type { EventEmitter } from 'node:events'
import { basename, dirname } from 'node:path'
import { Poller, Snapshot, warnOfMoved } from '@fnspec/project'
import type { Marked } from './protocol.ts'

export interface Server {
  getBundler(): { getBundler(): Bundler }
}

interface Bundler {
  transformFile(file: string, ...rest: unknown[]): Promise<Marked>
  getWatcher(): EventEmitter
}

/**
 * Metro has no way to say that a module was made from other files. So those are polled, and a change is
 * announced as one of the module itself. Gives a function that polls at once.
 */
export function followDependencies(server: Server): () => void {
  const moved = (): void => warnOfMoved("Metro's bundler")
  const bundler = server.getBundler?.().getBundler?.()
  if (!bundler?.transformFile || !bundler.getWatcher) return (moved(), moved)

  const dependents = new Map<string, Set<string>>()
  const poller = new Poller((changed) => {
    try {
      for (const file of dependents.get(changed)!) {
        if (!bundler.getWatcher().emit('change', changeOf(file))) moved()
      }
    } catch {
      moved()
    }
  })

  const { transformFile } = bundler
  bundler.transformFile = async (file, ...rest) => {
    const startedAt = Date.now()
    const result = await transformFile.call(bundler, file, ...rest)
    if (!result.fnspec) return result
    for (const [read, stamp] of new Snapshot(result.fnspec.files, startedAt).stamps) {
      dependents.set(read, (dependents.get(read) ?? new Set()).add(file))
      poller.follow(read, stamp)
    }
    // With the same key as before, Metro would keep the old result.
    if (!('unstable_transformResultKey' in result)) moved()
    return { ...result, unstable_transformResultKey: undefined }
  }
  return poller.poll
}

/** In the forms of both newer and older versions of Metro. */
function changeOf(file: string): object {
  const metadata = { type: 'f', isSymlink: false, modifiedTime: Date.now() }
  return {
    rootDir: dirname(file),
    changes: {
      addedDirectories: [],
      removedDirectories: [],
      addedFiles: [],
      modifiedFiles: [[basename(file), metadata]],
      removedFiles: [],
    },
    eventsQueue: [{ type: 'change', filePath: file, metadata }],
  }
}
