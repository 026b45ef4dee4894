import { error, warning, type Wording } from './wording.ts'

const BY_FIX = 'or let `fnspec check --fix` write it.'
const MISSING_TYPE = {
  argument: (name: string): Wording => [
    `\`${name}\` has no type, so callers may pass anything.`,
    'Write its type after it, as in `amount: number`. If you mean `any`, write that.',
  ],
  result: (name: string): Wording => [
    `\`${name}\` has no \`returns\`, so callers get \`any\`.`,
    `Add the key, ${BY_FIX}`,
  ],
  rule: (): Wording => [
    'This rule has no `returns`, so callers get `any`.',
    `Add the key, ${BY_FIX}`,
  ],
  macro: (name: string): Wording => [
    "TypeScript can't infer all of this call's type from its spec.",
    `Give it a type argument, as in \`${name}<Type>(...)\`, ${BY_FIX}`,
  ],
}

/** The problems that only `fnspec check` and the editor look for. */
export const typeEntries = {
  'type-error': error(
    'TypeScript found a problem in a spec: in its code, its types, a constant that fixes an argument, a decorator or an example.',
    (message: string, number: string, advice?: string) => [
      message,
      `${advice ? `${advice} ` : ''}Reported by TypeScript as TS${number}.`,
    ],
  ),
  'missing-type': warning(
    'An `any` would reach a caller, since a type is left out or can not be inferred. This is reported only with the `strict` option, and then as an error.',
    (what: keyof typeof MISSING_TYPE, name: string) => MISSING_TYPE[what](name),
  ),
  'types-unchecked': error(
    'The project has TypeScript, but `fnspec check` could not run it on the bodies.',
    (reason: string) => [
      `Types were not checked: ${reason}`,
      'See that `tsc --noEmit` runs in this project, and check again.',
    ],
  ),
}
