import { parseArgs } from 'node:util'
import { nearest } from '@fnspec/core'
import { ConfigurationError, ownManifest } from '@fnspec/project'
import { FINDINGS, OK, UsageError, WRONG_CALL, type Arguments, type Command } from './command.ts'
import { build } from './commands/build.ts'
import { check } from './commands/check.ts'
import { init } from './commands/init.ts'
import { record } from './commands/record.ts'
import { rewrite } from './commands/rewrite.ts'
import { run } from './commands/run.ts'
import { scan } from './commands/scan.ts'
import { show } from './commands/show.ts'
import { test } from './commands/test.ts'
import { types } from './commands/types.ts'
import { wrangler } from './commands/wrangler.ts'
import { commandHelp, overview } from './help.ts'

const COMMANDS = new Map(
  Object.entries({ init, check, types, build, test, show, run, scan, record, rewrite, wrangler }),
)

export async function main([name, ...rest]: string[]): Promise<number> {
  const command = COMMANDS.get(name ?? '')
  try {
    if (name === undefined) {
      console.error(overview(COMMANDS))
      return WRONG_CALL
    }
    if (command) {
      const args = parse(command, rest)
      if (!args.has('help')) return await command.run(args)
      console.log(commandHelp(name, command))
    } else if (['--help', '-h', 'help'].includes(name)) {
      const topic = COMMANDS.get(rest[0] ?? '')
      console.log(topic ? commandHelp(rest[0]!, topic) : overview(COMMANDS))
    } else if (['--version', '-v'].includes(name)) {
      console.log(ownManifest().version)
    } else {
      throw unknown('command', name, COMMANDS.keys())
    }
    return OK
  } catch (error) {
    if (error instanceof ConfigurationError) {
      console.error(error.message)
      return FINDINGS
    }
    if (!(error instanceof UsageError)) throw error
    console.error(`fnspec: ${error.message}\nSee \`fnspec ${command ? `${name} ` : ''}--help\`.`)
    return WRONG_CALL
  }
}

function parse({ flags, literalAfter = Infinity }: Command, args: string[]): Arguments {
  const known: Command['flags'] = { ...flags, help: { about: '' } }
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [
      name,
      { type: value ? 'string' : 'boolean' } as const,
    ]),
  )
  const { tokens } = parseArgs({
    args,
    options: { ...options, help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  })

  const positionals: string[] = []
  const given = new Map<string, string[]>()
  for (const token of tokens) {
    if (positionals.length === literalAfter) {
      positionals.push(
        ...args.slice(token.kind === 'option-terminator' ? token.index + 1 : token.index),
      )
      break
    }
    if (token.kind === 'positional') positionals.push(token.value)
    if (token.kind !== 'option') continue
    const flag = Object.hasOwn(known, token.name) ? known[token.name] : undefined
    if (!flag) {
      throw unknown(
        'option',
        token.rawName,
        Object.keys(known).map((name) => `--${name}`),
      )
    }
    if (flag.value && (!token.value || token.value.startsWith('--'))) {
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}.`)
    }
    if (!flag.value && token.value !== undefined) {
      throw new UsageError(`${token.rawName} takes no value.`)
    }
    if (flag.takesRest) {
      given.set(token.name, [
        token.value!,
        ...args.slice(token.index + (token.inlineValue ? 1 : 2)),
      ])
      break
    }
    const values = flag.isList ? token.value!.split(',') : [token.value ?? '']
    given.set(token.name, [...(given.get(token.name) ?? []), ...values])
  }
  const dashes = tokens.find(({ kind }) => kind === 'option-terminator')
  return {
    positionals,
    afterDashes: dashes && args.slice(dashes.index + 1),
    has: (flag) => given.has(flag),
    value: (flag) => given.get(flag)?.at(-1),
    list: (flag) => given.get(flag) ?? [],
  }
}

function unknown(what: string, word: string, known: Iterable<string>): UsageError {
  const meant = nearest(word, known)
  return new UsageError(`unknown ${what} \`${word}\`.${meant ? ` Did you mean \`${meant}\`?` : ''}`)
}
