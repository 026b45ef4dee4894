import { inspect, isDeepStrictEqual } from 'node:util'
import { nodeContext } from '@fnspec/compiler'
import { toValue, type ObjectData, type Report } from '@fnspec/core'
import { MODULES, SPECS, isSpecFile } from '@fnspec/project'
import { FINDINGS, OK, type Command } from '../command.ts'
import { importFunctions, messageOf, resultOf, type Functions } from '../execute.ts'
import { collectionsIn, filesIn } from '../inputs.ts'
import { count, paint, printDiagnostics, shortPath, withProgress } from '../terminal.ts'

const PATIENCE_MS = 10_000
const NO_ANSWER = Symbol('no answer')

export const test: Command = {
  usage: '[PATH...]',
  about: 'Run the `examples` of specs',
  flags: {},

  async run(args) {
    const context = nodeContext()
    const { report } = context
    const totals = { passed: 0, failed: 0 }
    const notes: string[] = []

    for (const file of withProgress('Testing', await filesIn(args.positionals, [SPECS, MODULES]))) {
      for (const [index, { functions, scopeKeys }] of (
        collectionsIn(file, context) ?? []
      ).entries()) {
        const tested = functions.filter((fn) => fn.template.spec.examples.length)
        if (!tested.length) continue
        if (scopeKeys.size) {
          notes.push(
            `Skipped ${tested[0]!.name} in ${shortPath(file)}: its scope exists only when that module runs.`,
          )
          continue
        }
        const loaded = await importFunctions(file, report, isSpecFile(file) ? undefined : index)
        for (const { name, template } of loaded ? tested : []) {
          for (const example of template.spec.examples) {
            totals[(await passes(example, name, loaded!, report)) ? 'passed' : 'failed']++
          }
        }
      }
    }

    printDiagnostics(report.diagnostics.filter(({ severity }) => severity === 'error'))
    for (const note of notes) console.log(note)
    if (totals.failed) {
      console.log(
        `${paint('red', `${count(totals.failed, 'example')} failed`)}, ${totals.passed} passed.`,
      )
    } else if (totals.passed) {
      console.log(paint('green', `${count(totals.passed, 'example')} passed.`))
    } else if (!report.errorCount) console.log('Found no examples to run.')
    return report.errorCount ? FINDINGS : OK
  },
}

async function passes(
  example: ObjectData,
  name: string,
  functions: Functions,
  report: Report,
): Promise<boolean> {
  const {
    args = [],
    returns,
    throws,
  } = toValue(example) as { args?: unknown[]; returns?: unknown; throws?: string }
  const call = `${name}(${args.map(describe).join(', ')})`
  const hasReturns = example.entries.has('returns')

  let actual: string | undefined
  let timer: NodeJS.Timeout | undefined
  try {
    const fn = functions.get(name)!
    const result = await Promise.race([
      resultOf(fn(...args), Array.isArray(returns) ? returns.length + 1 : 1000),
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, NO_ANSWER))),
    ])
    if (result === NO_ANSWER) actual = `no answer in ${PATIENCE_MS / 1000} seconds`
    else if (throws !== undefined || (hasReturns && !isDeepStrictEqual(result, returns))) {
      actual = describe(result)
    }
  } catch (error) {
    const message = messageOf(error)
    if (throws === undefined || !message.includes(throws)) {
      actual = `an error: ${error instanceof Error ? `${error.name}: ` : ''}${message}`
    }
  } finally {
    clearTimeout(timer)
  }

  if (actual === undefined) return true
  const expected =
    throws !== undefined
      ? `an error that says ${describe(throws)}`
      : hasReturns
        ? describe(returns)
        : 'no error'
  report.add('example-failed', example.place, call, expected, actual)
  return false
}

function describe(value: unknown): string {
  return inspect(value, { depth: 8, breakLength: Infinity, compact: true })
}
