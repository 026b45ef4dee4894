import type { Finding } from '@fnspec/core'
import { placeAt, type Text } from '@fnspec/text'
import { undefinedNameIn, withoutExcused } from './excuses.ts'
import type { Program, TypeScriptError } from './program.ts'
import { isCheckable, withoutOwnNames, type Subject } from './subjects.ts'
import { reportUntyped } from './untyped.ts'

export interface TypedFinding extends Finding {
  /** For a type error: what TypeScript said, and of which module. */
  readonly typed?: { readonly error: TypeScriptError; readonly module: Text } | undefined
}

/** All that is wrong with a file. Without a program, that is all but its type errors. */
export function findingsOf(subject: Subject, program: Program | undefined): TypedFinding[] {
  const { file, driver, parts } = subject
  const { globals = [], strict } = driver.settings.optionsFor(file)
  const own = new Set<TypedFinding>(driver.report.findings)
  const report = driver.report.fork()
  const keyOf = ({ source, offset }: Finding['place']): string =>
    `${source.name}:${source.part}:${offset}`
  const unknownNames = new Map(
    [...own]
      .filter(({ diagnostic }) => diagnostic.code === 'unknown-name')
      .map((one) => [keyOf(one.given), one]),
  )
  const typeErrors = new Map<Finding, TypedFinding['typed']>()

  for (const part of parts.filter(isCheckable)) {
    if (strict) reportUntyped(part, program, report)
    if (!program) continue
    const { module, path } = part
    for (const error of withoutExcused(program.errorsIn(path), module, globals)) {
      const place = placeAt(module, error.start)
      const isName = !!undefinedNameIn(error)
      // One slip is one message: the compiler's if that is an error, and else TypeScript's with its advice.
      const same = isName ? unknownNames.get(keyOf(place)) : undefined
      if (
        same?.diagnostic.severity === 'error' ||
        (isName && report.allows('unknown-name', place))
      ) {
        continue
      }
      const message = withoutOwnNames(error.message)
      const advice = message.includes('Did you mean') ? undefined : same?.diagnostic.hint
      const finding = report.addAs(
        'error',
        'type-error',
        place,
        message,
        String(error.code),
        advice,
      )
      if (!finding) continue
      typeErrors.set(finding, { error, module })
      if (same) own.delete(same)
      if (same?.correction) finding.correction = same.correction
    }
  }
  return [...own, ...report.findings.map((one) => ({ ...one, typed: typeErrors.get(one) }))]
}
