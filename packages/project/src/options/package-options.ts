import { manifestError, readManifest } from '../manifest.ts'
import { faultOf, isObject, type Options } from './options.ts'

const KEYS = ['globals', 'include', 'exclude', 'docstrings', 'strict'] as const

export type PackageOptions = Pick<Options, (typeof KEYS)[number]>

/** What the package.json in this folder has under `"fnspec"`, if anything. */
export function readPackageOptions(directory: string): PackageOptions | undefined {
  // A broken file is our business only if we would lose options by passing over it.
  const options = readManifest(directory, (text) => /"fnspec"\s*:\s*\{/.test(text)).fnspec
  if (options === undefined) return undefined
  if (!isObject(options)) {
    throw manifestError(directory, ['fnspec'], '`fnspec` must be an object of options.')
  }
  for (const [key, value] of Object.entries(options)) {
    const fault = faultOf(key, value, KEYS)?.replace(', a regular expression', '')
    if (fault) throw manifestError(directory, ['fnspec', key], fault)
  }
  return options
}
