import { resolve } from 'node:path'
import { inspect, isDeepStrictEqual } from 'node:util'
import { Report } from '@fnspec/core'
import { functionAt, resultOf } from '@fnspec/example-runner'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'
import { importFunctions } from '../execute.ts'
import { functionNamed, openSpecFile } from '../inputs.ts'
import { printDiagnostics } from '../terminal.ts'

/** A generator may never end. */
const MOST_ITEMS = 10_000

export const run: Command = {
  usage: 'FILE NAME [ARG...]',
  about: 'Call a function with JSON arguments (other text is a string) and print the result',
  flags: {},
  literalAfter: 2,

  async run({ positionals: [path, name, ...args] }) {
    const collection = openSpecFile(path)
    if (!collection) return FINDINGS
    if (name === undefined) throw new UsageError('name the function to call.')
    const exported = functionNamed(name, collection, path!)
    const isGenerator = exported.fn.template.spec.generator

    const report = new Report()
    const loaded = await importFunctions(resolve(path!), report)
    printDiagnostics(report.diagnostics, console.error)
    if (!loaded) return FINDINGS
    const { member } = exported
    const exports = Object.fromEntries(loaded)
    const module = member === undefined ? exports : await functionAt(exports, ['default', member])()
    const fn = functionAt(module as object, exported.path)
    try {
      const result = await resultOf(fn(...args.map(parseArgument)), MOST_ITEMS)
      console.log(format(result))
      if (isGenerator && (result as unknown[]).length === MOST_ITEMS) {
        console.error(`Stopped after ${MOST_ITEMS} values.`)
      }
      return OK
    } catch (error) {
      const frames =
        error instanceof Error ? (error.stack ?? error.message).split('\n') : [inspect(error)]
      console.error(
        frames
          .filter((line) => !/^\s+at .*(node:internal|[\\/](cli|fnspec)\.js:)/.test(line))
          .join('\n'),
      )
      return FINDINGS
    }
  },
}

function parseArgument(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    // A long id would lose digits as a number.
    return /^-?\d+$/.test(text) && !Number.isSafeInteger(value) ? text : value
  } catch {
    return text
  }
}

/** A string as it is, JSON where that loses nothing, and otherwise as Node would show it. */
function format(result: unknown): string {
  if (typeof result === 'string') return result
  try {
    const json = JSON.stringify(result)
    if (isDeepStrictEqual(JSON.parse(json), result)) {
      return json.length > 80 ? JSON.stringify(result, null, 2) : json
    }
  } catch {
    // It has no JSON form.
  }
  return inspect(result, { depth: 8 })
}
