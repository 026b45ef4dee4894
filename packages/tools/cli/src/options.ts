import { Driver } from '@fnspec/compiler'
import { Configuration } from '@fnspec/project'
import type { Arguments } from './command.ts'

/** With the options from package.json, and what the flags add. A watcher needs a new one for each pass. */
export function driverFor(args?: Arguments): Driver {
  const configuration = new Configuration()
  return new Driver({
    accepts: configuration.accepts,
    manifestsFor: (file) => configuration.manifestsFor(file),
    optionsFor(file) {
      const { globals = [], docstrings } = configuration.optionsFor(file)
      return {
        globals: [...globals, ...(args?.list('globals') ?? [])],
        docstrings: args?.has('no-docstrings') ? false : docstrings,
      }
    },
  })
}
