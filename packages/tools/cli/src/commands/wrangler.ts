import { resolve } from 'node:path'
import { isFile, warnOfMoved } from '@fnspec/project'
import { FINDINGS, OK, UsageError, type Arguments, type Command } from '../command.ts'

type Adapter = typeof import('@fnspec/wrangler')

export const wrangler: Command = {
  usage: '-- ARGS...',
  about: 'Run wrangler with these arguments, and with fnspec inside its build',
  flags: {
    recorded: { value: 'FILES', isList: true, about: 'Files from `fnspec record`' },
    probes: {
      value: 'PACKAGES',
      isList: true,
      about: 'Recorded packages whose tests for code generation pass',
    },
    guard: { about: "As wrangler's custom build, stop a wrangler that runs without fnspec" },
    config: { value: 'FILE', about: "For `fnspec wrangler ENTRY`: wrangler's configuration" },
  },

  async run(args) {
    // The other commands have no use for this and its libraries.
    const adapter = await import('@fnspec/wrangler')
    if (args.has('guard')) return guard(args, adapter)
    const recorded = args.list('recorded').map((file) => resolve(file))
    const options = {
      recorded: args.has('recorded') ? recorded : undefined,
      probes: args.list('probes'),
    }
    try {
      const [first = '', ...others] = args.positionals
      // No command of wrangler's has a dot in its name.
      const isEntry = first.includes('.') && !others.length && isFile(first)
      if (args.afterDashes && !isEntry) {
        if (args.afterDashes.length < args.positionals.length || args.has('config')) {
          throw misplaced()
        }
        return await adapter.runWrangler(args.afterDashes, { options })
      }
      if (!first || others.length || !(isFile(first) || first.includes('.'))) throw misplaced()
      const config = args.value('config') ?? adapter.findConfig('.')
      if (!config) throw new UsageError('found no wrangler.jsonc, wrangler.json or wrangler.toml.')
      const missing = [first, config].find((file) => !isFile(file))
      if (missing) throw new UsageError(`${missing} does not exist.`)
      return (await adapter.buildFirstPass(first, config, options)) ? OK : FINDINGS
    } catch (error) {
      throw error instanceof adapter.NotInstalledError ? new UsageError(error.message) : error
    }
  },
}

function misplaced(): UsageError {
  return new UsageError("put wrangler's arguments after `--`, as in `fnspec wrangler -- deploy`.")
}

function guard(args: Arguments, { isInsideWrangler }: Adapter): number {
  // Older versions don't tell.
  const command = process.env.WRANGLER_COMMAND ?? 'ARGS...'
  if (isInsideWrangler() && command === 'dev') {
    warnOfMoved("wrangler's reading of its configuration")
  }
  if (isInsideWrangler() || command === 'types') return OK
  const flags = ['recorded', 'probes']
    .filter((flag) => args.has(flag))
    .map((flag) => `--${flag} ${args.list(flag).join()} `)
  console.error(
    `fnspec: wrangler runs without fnspec here, so specs and macros would not be compiled. Run this in its place, with the same arguments:\n\n  npx fnspec wrangler ${flags.join('')}-- ${command}\n`,
  )
  return FINDINGS
}
