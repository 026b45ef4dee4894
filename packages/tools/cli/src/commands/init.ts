import { findUp } from '@fnspec/project'
import type { Change, ManualStep } from '@fnspec/setup'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'
import { count, paint, shortPath } from '../terminal.ts'

const NO_TOOL = `Found no tool that fnspec can set up, so nothing was changed.

It reads the scripts in package.json, and knows Vite, Vitest, Astro, Nuxt, WXT, Next.js, Angular, Rollup,
Rolldown, tsdown, tsup, webpack, Rspack, Rsbuild, esbuild, wrangler, Bun, Metro, Jest and Node. Otherwise:

  Node       node --import fnspec/register main.js
  Deno       put \`import 'fnspec/register'\` into preload.js, and run deno run -A --import ./preload.js main.ts
  Babel      add 'fnspec/babel' to \`plugins\`
  tsc alone  it takes no plugins. Compile spec files with \`fnspec build\`, or add a bundler such as tsdown`

export const init: Command = {
  usage: '',
  about:
    "Add fnspec to the project's bundler, framework or test runner, its tsconfig and its editor",
  flags: { 'dry-run': { about: 'Show the changes as a diff, and write nothing' } },

  async run(args) {
    if (args.positionals.length) {
      throw new UsageError("init takes no path. Run it in the project's folder.")
    }
    const root = findUp('.', 'package.json')
    if (!root) throw new UsageError('there is no package.json in this folder or above it.')
    // The other commands have no use for this and its libraries.
    const { commit, planSetup } = await import('@fnspec/setup')
    const { tools, changes, manualSteps, remarks } = await planSetup(root)
    if (!tools.length) {
      console.log([NO_TOOL, ...manualSteps.map(describe)].join('\n\n'))
      return FINDINGS
    }

    console.log(`Found ${new Intl.ListFormat('en-GB').format(tools)}.`)
    const isDry = args.has('dry-run')
    const failure = isDry ? undefined : commit(changes)
    if (failure) {
      console.error(
        `fnspec: can't write ${shortPath(failure.file)}: ${failure.reason}. Nothing was changed.`,
      )
      return FINDINGS
    }
    for (const change of changes) console.log(isDry ? await diffOf(change) : summaryOf(change))
    const texts = [...remarks, ...manualSteps.map(describe)]
    if (texts.length) console.log(`\n${texts.join('\n\n')}\n`)

    if (isDry && changes.length) {
      console.log(`${count(changes.length, 'file')} would change. Nothing was written.`)
    }
    if (manualSteps.length) console.log(`${count(manualSteps.length, 'step')} left to do by hand.`)
    else if (!changes.length) console.log('The project is set up already, so nothing was changed.')
    else if (!isDry) console.log('The project is set up.')
    return manualSteps.length ? FINDINGS : OK
  },
}

function summaryOf({ file, before, notes }: Change): string {
  return `${before === undefined ? 'created' : 'changed'} ${shortPath(file)}: ${notes.join('; ')}`
}

async function diffOf({ file, before, after }: Change): Promise<string> {
  const { createTwoFilesPatch } = await import('diff')
  const name = shortPath(file)
  return createTwoFilesPatch(
    before === undefined ? '/dev/null' : `a/${name}`,
    `b/${name}`,
    before ?? '',
    after,
    undefined,
    undefined,
    { context: 3 },
  )
    .replace(/^=+\n/, '')
    .replace(/^[-+].*/gm, (line) => paint(line[0] === '+' ? 'green' : 'red', line))
}

function describe({ file, place, reason, lines, scripts }: ManualStep): string {
  const where = shortPath(file) + (place ? `:${place.line}:${place.column}` : '')
  const names = new Intl.ListFormat('en-GB').format(scripts.map((name) => `"${name}"`))
  const purpose = scripts.length
    ? ` (for the ${scripts.length > 1 ? 'scripts' : 'script'} ${names})`
    : ''
  const needs = lines ? ` It needs these lines:\n\n${lines.replace(/^(?=.)/gm, '  ')}` : ''
  return `${paint('bold', `${where}:`)} left as it is${purpose}, because ${reason}.${needs}`
}
