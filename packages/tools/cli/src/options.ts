import type { CompilerOptions } from '@fnspec/core'
import { Configuration } from '@fnspec/project'
import type { Arguments } from './command.ts'

/** The options for a file: those from package.json, and what the flags add. */
export type OptionsFor = (file: string) => CompilerOptions

/** Reads each package.json once, so a watcher needs a new one for each pass. */
export function optionsReader(args?: Arguments): OptionsFor {
  const configuration = new Configuration()
  return (file) => {
    const { globals = [], docstrings } = configuration.optionsFor(file)
    return {
      globals: [...globals, ...(args?.list('globals') ?? [])],
      docstrings: args?.has('no-docstrings') ? false : docstrings,
    }
  }
}
