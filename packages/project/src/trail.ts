import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs'
/** Where a search notes all that its answer rests on. */
export interface Trail {
  readonly dependencies: Set<string>
  /** Paths at which a new file would change the answer. */
  readonly missing: Set<string>
  /** Those that were listed, where any file that comes or goes may change it. */
  readonly folders: Set<string>
}

export function newTrail(): Trail {
  return { dependencies: new Set(), missing: new Set(), folders: new Set() }
}

/** Notes a file, and what it leads to if a link is on its path. Gives that real path. */
export function noteFile(file: string, { dependencies }: Trail): string {
  const real = realPathOf(file)
  dependencies.add(file).add(real)
  return real
}

/** The path itself if there is no such file. */
export function realPathOf(file: string): string {
  try {
    return realpathSync(file)
  } catch {
    return file
  }
}

export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() === true
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() === true
}

/**
 * Changes when the file is written, made or removed, and when a link on its path is pointed elsewhere.
 * That of a folder changes with the names in it, and so not when an editor saves a file by renaming another.
 */
export function stampOf(file: string): string {
  const stats = statsOf(file)
  if (!stats) return 'missing'
  return stats.isDirectory()
    ? `folder ${namesIn(file)}`
    : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
}

function namesIn(folder: string): string {
  try {
    return readdirSync(folder).join('/')
  } catch {
    return ''
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** How some files stood at one time. */
export class Snapshot {
  readonly stamps: ReadonlyMap<string, string>

  /** A file that has changed since `readAt` may have been read before that, and so never counts as current. */
  constructor(files: Iterable<string>, readAt: number = Infinity) {
    const isInDoubt = (file: string): boolean =>
      readAt < Infinity && (statsOf(file)?.ctimeMs ?? 0) >= readAt
    this.stamps = new Map(Array.from(files, (file) => [file, isInDoubt(file) ? '' : stampOf(file)]))
  }

  get isCurrent(): boolean {
    return [...this.stamps].every(([file, stamp]) => stampOf(file) === stamp)
  }
}
