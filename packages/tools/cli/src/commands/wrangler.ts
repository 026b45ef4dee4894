import { join, resolve } from 'node:path'
import { findUp, isFile } from '@fnspec/project'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'

export const wrangler: Command = {
  usage: 'ENTRY',
  about: "Compile a Cloudflare Worker, as the custom build in wrangler's configuration",
  flags: {
    config: { value: 'FILE', about: "wrangler's configuration, if it has an unusual name" },
    recorded: { value: 'FILES', isList: true, about: 'Files from `fnspec record`' },
    probes: {
      value: 'PACKAGES',
      isList: true,
      about: 'Recorded packages whose tests for code generation pass',
    },
  },

  async run(args) {
    const [entry, extra] = args.positionals
    if (!entry || extra) throw new UsageError("name the worker's entry file, and only that.")
    // The other commands have no use for this and its libraries.
    const { CONFIG_NAMES, NotInstalledError, bundleWorker } = await import('@fnspec/wrangler')
    const folder = findUp('.', ...CONFIG_NAMES) ?? '.'
    const config =
      args.value('config') ?? CONFIG_NAMES.map((name) => join(folder, name)).find(isFile)
    if (!config) throw new UsageError('found no wrangler.jsonc, wrangler.json or wrangler.toml.')
    const missing = [entry, config].find((file) => !isFile(file))
    if (missing) throw new UsageError(`${missing} does not exist.`)

    const recorded = args.list('recorded').map((file) => resolve(file))
    try {
      return (await bundleWorker(entry, config, { recorded, probes: args.list('probes') }))
        ? OK
        : FINDINGS
    } catch (error) {
      throw error instanceof NotInstalledError ? new UsageError(error.message) : error
    }
  },
}
