import { parseFragment, type Dialect, type Fault } from '@fnspec/syntax'
import { placeAt, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import { ASYNC_HINT } from '../diagnostics/wording.ts'

/** The piece of a spec that was being parsed. */
export interface Subject {
  /** As in "This ends the body early". */
  noun: string
  hint: string
  asyncHint?: string
}

/** Reports what the parser found, in the words of the mistake that most likely caused it. */
export function reportFaults(
  faults: readonly Fault[],
  text: Text,
  subject: Subject,
  dialect: Dialect,
  report: Report,
): void {
  const parsesAs = (other: Partial<Dialect>): boolean =>
    !parseFragment(text.value, { ...dialect, ...other }).faults.length
  const [first] = faults
  if (!first) return
  const firstPlace = placeAt(text, first.index)

  if (first.reason === 'TooDeep') return report.add('code-too-deep', firstPlace)
  if (first.reason === 'ParseExpressionExpectsEOF') {
    const bracket = text.value.lastIndexOf('}', first.index - 1)
    return report.add('unbalanced-code', placeAt(text, bracket), subject.noun)
  }
  if (!dialect.typescript && parsesAs({ typescript: true })) {
    return report.add('typescript-in-javascript', firstPlace)
  }
  const python = pythonHint(lineAround(text.value, first.index))
  if (python) return report.add('python-in-javascript', firstPlace, python)

  const isOnlySloppy = dialect.strict && parsesAs({ strict: false })
  for (const { index, message, reason } of faults) {
    const near = text.value.slice(Math.max(index - 8, 0), index + 5)
    let wording = message
    let hint = subject.hint
    if (reason === 'VarRedeclaration' || reason === 'ParamDupe') {
      hint =
        'Arguments and the variables at the top of the body share one scope. Rename one of them.'
    } else if (/\bawait\b/.test(near)) {
      wording = '`await` is only allowed in an async function.'
      hint = subject.asyncHint ?? ASYNC_HINT
    } else if (/\byield\b/.test(near)) hint = 'To use `yield`, add `"generator": true` to the spec.'
    else if (isOnlySloppy) {
      hint = 'Bodies are strict. For code written for `new Function`, add `"sloppy": true`.'
    } else if (index >= text.value.length - 1) wording = `The ${subject.noun} ends too early.`
    report.add('syntax-error', placeAt(text, index), wording, hint)
  }
}

function lineAround(code: string, index: number): string {
  const before = code.slice(Math.max(index - 200, 0), index)
  return (
    before.slice(before.lastIndexOf('\n') + 1) + code.slice(index, index + 200).split('\n', 1)[0]
  )
}

function pythonHint(line: string): string | undefined {
  const formatted = /(?<![\w$.'"])f(['"])(.*?)\1/.exec(line)
  if (formatted) return `Write a template literal: \`${formatted[2]!.replaceAll('{', '${')}\``
  if (
    /^\s*(def \w+\(|(if|elif|while|for|try|except)\b[^{;?]*:\s*$|if [^(].*:|for \w+ in )/.test(line)
  ) {
    return 'Write blocks with parentheses and braces: `if (x > 0) { ... }`.'
  }
  if (/\blambda\b[\w\s,]*:/.test(line)) return 'Write an arrow function: `(x) => x + 1`.'
  if (/\w if .* else \S/.test(line)) return 'Write a conditional: `test ? a : b`.'
  if (/[\w)] (and|or|is) [\w(]|\bnot [\w(]/.test(line.replace(/(['"`]).*?(\1|$)|\/\/.*/g, ''))) {
    return 'Write `&&`, `||`, `!` and `===` for `and`, `or`, `not` and `is`.'
  }
  if (/^\s*raise \w/.test(line)) return "Write `throw new Error('...')`."
  if (/^\s*# /.test(line)) return 'Start a comment with `//`.'
  return undefined
}
