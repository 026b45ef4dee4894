import type { CallKind } from '@fnspec/recorder'
import { count } from '../terminal.ts'

/** What it takes to be rid of a call. */
export type Remedy = 'nothing' | 'recording' | 'none'

/** Each with what the excerpt of a call does not show. */
export const KINDS: Record<CallKind, { remedy?: Remedy; note: string }> = {
  idiom: { remedy: 'nothing', note: 'It only fetches the global object.' },
  fixed: { remedy: 'nothing', note: 'Its text is fixed.' },
  probe: { remedy: 'nothing', note: 'It tests whether code may be made, and will be told no.' },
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

/** What to do about the calls in `paths`, one paragraph for each remedy. */
export function adviceOn(calls: readonly Failing[], paths: readonly string[]): string[] {
  const [plain, recordable, hopeless] = (['nothing', 'recording', 'none'] as const).map((remedy) =>
    calls.filter((call) => call.remedy === remedy),
  ) as [Failing[], Failing[], Failing[]]
  const where = paths
    .map((path) => (/^[\w@./\\:-]+$/.test(path) ? path : JSON.stringify(path)))
    .join(' ')
  const ways = (some: readonly Failing[], flags: string, files: string): string => {
    const option = `give the bundler's plugin the option recorded: [${files}]`
    return some.every(({ isInSource }) => isInSource)
      ? `  Then ${option}.`
      : `  npx fnspec rewrite ${where}${flags}\n  Or ${option}.`
  }
  const need = ({ length }: readonly Failing[]): string =>
    `${count(length, 'use')} need${length === 1 ? 's' : ''}`
  const owners = [...new Set(hopeless.flatMap(({ owner }) => owner ?? []))].toSorted()

  return [
    plain.length &&
      `${need(plain)} no recording:\n${ways(plain, '', '').replace('Then give', 'Give')}`,
    recordable.length &&
      `${need(recordable)} a recording, of a command that makes the calls. For calls in a page, add --browser:\n  npx fnspec record --out vendor.fnspec.json -- COMMAND\n${ways(recordable, ' --recorded vendor.fnspec.json', "'vendor.fnspec.json'")}`,
    hopeless.length &&
      `${count(hopeless.length, 'use')} can't be helped. Change that code, or use another build of the library.` +
        (owners.length
          ? ` If it never runs, accept it:\n  npx fnspec scan ${where} --allow ${owners.join()}`
          : ''),
  ].filter((one) => typeof one === 'string')
}
