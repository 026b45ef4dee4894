import type { EventEmitter } from 'node:events'
import { basename, dirname } from 'node:path'
import { Snapshot } from '@fnspec/project'
import type { Marked } from './protocol.ts'

export interface Server {
  getBundler(): { getBundler(): Bundler }
}

interface Bundler {
  transformFile(file: string, ...rest: unknown[]): Promise<Marked>
  getWatcher(): EventEmitter
}

const INTERVAL_MS = 250

/**
 * Metro has no way to say that a module was made from other files. So those are polled, and a change is
 * announced as one of the module itself. Gives a function that polls at once.
 */
export function followDependencies(server: Server): () => void {
  const bundler = server.getBundler().getBundler()
  const modules = new Map<string, Snapshot>()

  const { transformFile } = bundler
  bundler.transformFile = async (file, ...rest) => {
    const startedAt = Date.now()
    const result = await transformFile.call(bundler, file, ...rest)
    if (!result.fnspec) return result
    modules.set(file, new Snapshot(result.fnspec.files, startedAt))
    // With the same key as before, Metro would keep the old result.
    return { ...result, unstable_transformResultKey: undefined }
  }

  function poll(): void {
    for (const [file, snapshot] of modules) {
      if (snapshot.isCurrent) continue
      modules.set(file, new Snapshot(snapshot.stamps.keys()))
      bundler.getWatcher().emit('change', changeOf(file))
    }
  }
  setInterval(poll, INTERVAL_MS).unref()
  return poll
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
