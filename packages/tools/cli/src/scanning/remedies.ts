import type { CallKind } from '@fnspec/recorder'
import { count } from '../terminal.ts'

/** What it takes to be rid of a call. */
export type Remedy = 'nothing' | 'recording' | 'none'

/** Each with what the excerpt of a call does not show. */
export const KINDS: Record<CallKind, { remedy?: Remedy; note: string }> = {
  idiom: { remedy: 'nothing', note: 'It only fetches the global object.' },
  fixed: { remedy: 'nothing', note: 'Its text is fixed.' },
  probe: { remedy: 'nothing', note: 'It is a probe, which tests whether code can be made.' },
  Function: { remedy: 'recording', note: '' },
  'indirect eval': { remedy: 'recording', note: '' },
  passed: { remedy: 'recording', note: 'The constructor is passed as a value.' },
  'direct eval': { remedy: 'none', note: 'A direct eval sees the variables around it.' },
  'not compilable': {
    remedy: 'none',
    note: 'Its text is fixed, but no compiled code does the same.',
  },
  timer: { remedy: 'none', note: 'A timer is given text, and not a function.' },
  'in a string': { remedy: 'none', note: 'It stands in a script that is held in a string.' },
  'in a page': { remedy: 'none', note: 'It stands in a page. Move that script into a file.' },
  possible: {
    note: 'Possible: `Function` or `eval` may be called from here on, and scan cannot follow it.',
  },
}

export const LABELS: Record<Remedy, string> = {
  nothing: 'Needs no recording.',
  recording: 'Needs a recording.',
  none: "Can't be helped.",
}

/** A call that makes `scan` fail. `owner` is the package that `--allow` would take. */
export interface Failing {
  readonly remedy: Remedy
  readonly owner: string | undefined
  /** It is in a file that has yet to be compiled, which `rewrite` does not take. */
  readonly isInSource: boolean
}

const RECORDING = 'vendor.fnspec.json'

/** What to do about the calls in `paths`, one paragraph for each remedy. */
export function adviceOn(calls: readonly Failing[], paths: readonly string[]): string[] {
  const where = paths.map((path) => (/^[\w@./\\:-]+$/.test(path) ? path : `"${path}"`)).join(' ')
  return (['nothing', 'recording', 'none'] as const).flatMap((remedy) => {
    const some = calls.filter((call) => call.remedy === remedy)
    if (!some.length) return []
    const uses = count(some.length, 'use')
    if (remedy === 'none') return `${uses} can't be helped. ${adviceToAccept(some, where)}`

    const need = `${uses} ${some.length === 1 ? 'needs' : 'need'}`
    const canRewrite = !some.every(({ isInSource }) => isInSource)
    const [flag, files] =
      remedy === 'nothing' ? ['', ''] : [` --recorded ${RECORDING}`, `'${RECORDING}'`]
    const option = `  ${canRewrite ? 'Or give' : 'Give'} the bundler's plugin the option recorded: [${files}]`
    const ways = [...(canRewrite ? [`  npx fnspec rewrite ${where}${flag}`] : []), option]
    if (remedy === 'nothing') return [`${need} no recording:`, ...ways].join('\n')
    const build = canRewrite ? `runs \`fnspec rewrite ${where}\` or the plugin` : 'runs the plugin'
    return [
      `${need} a recording, of a command that makes the calls:`,
      `  npx fnspec record --out ${RECORDING} -- COMMAND`,
      ...ways,
      `For calls in a page, record with --browser a command that ${build}, and then serves the result.`,
      'For a library that reads its code from your templates, record with --markup.',
    ].join('\n')
  })
}

function adviceToAccept(calls: readonly Failing[], where: string): string {
  const owners = [...new Set(calls.flatMap(({ owner }) => owner ?? []))].toSorted()
  const command = `npx fnspec scan ${where} --allow ${owners.join()}`
  return `Change that code, or use another build of the library.${owners.length ? ` If it never runs, accept it:\n  ${command}` : ''}`
}
