import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { jsonc } from '@fnspec/libraries'
import type * as Jsonc from 'jsonc-parser'

export interface Manifest {
  name?: string
  version?: string
  type?: string
  fnspec?: unknown
  workspaces?: unknown
  packageManager?: string
  main?: string
  types?: string
  typings?: string
  exports?: unknown
  scripts?: Record<string, string>
  bin?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  optionalDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

/** Something in a package.json is wrong. The message begins with its place. */
export class ConfigurationError extends Error {
  override readonly name: string = 'ConfigurationError'
  override readonly stack: string = `${this.name}: ${this.message}`
}

/**
 * Empty if the folder has no readable package.json. One that is not valid JSON counts as empty too,
 * unless `mustParse` says otherwise of its text.
 */
export function readManifest(
  directory: string | undefined,
  mustParse: (text: string) => boolean = () => false,
): Manifest {
  const text = directory === undefined ? '' : textIn(directory)
  if (!text.trim()) return {}
  try {
    return (JSON.parse(text) as Manifest | null) ?? {}
  } catch {
    // Bun allows comments and trailing commas.
    const errors: Jsonc.ParseError[] = []
    const manifest = jsonc().parse(text, errors, { allowTrailingComma: true }) as Manifest | null
    if (!errors[0]) return manifest ?? {}
    if (mustParse(text)) throw errorAt(directory!, errors[0].offset, 'This is not valid JSON.')
    return {}
  }
}

/** An error at the key that `path` leads to. */
export function manifestError(directory: string, path: string[], message: string): Error {
  const { findNodeAtLocation, parseTree } = jsonc()
  const property = findNodeAtLocation(parseTree(textIn(directory))!, path)?.parent
  return errorAt(directory, property?.offset ?? 0, message)
}

export function dependsOn({ dependencies, devDependencies }: Manifest, name: string): boolean {
  return Object.hasOwn({ ...dependencies, ...devDependencies }, name)
}

function errorAt(directory: string, offset: number, message: string): Error {
  const lines = textIn(directory)
    .slice(0, offset)
    .split(/\r\n?|\n/)
  const place = `${join(directory, 'package.json')}:${lines.length}:${lines.at(-1)!.length + 1}`
  return new ConfigurationError(`${place}: error: ${message}`)
}

function textIn(directory: string): string {
  try {
    return readFileSync(join(directory, 'package.json'), 'utf8').replace(/^\uFEFF/, '')
  } catch {
    return ''
  }
}
