import { positionOf, type Place } from '@fnspec/text'
import { MAX_FILE_BYTES } from '../limits.ts'
import { asGiven, error, warning } from './wording.ts'

/** The part of the catalogue that is about documents and their rules. */
export const documentEntries = {
  'invalid-rule': error(
    "A rule's `at` is no JSONPath, its `match` no regular expression, or its delimiters are not as `between`, `blocks` and `escaped` need them.",
    asGiven,
  ),
  'unknown-delimiter': error(
    'A block of a template begins with `-` or `=`, as `<%-` does. That is likely a delimiter of its own, which the rule does not name.',
    (open: string, close: string) => [
      `This rule gives no meaning to \`${open}\`.`,
      `Give \`${JSON.stringify([open, close])}\` to \`escaped\` if its value is escaped for HTML, or else to \`between\`.`,
    ],
  ),
  'unused-rule': warning(
    'A rule takes nothing. One from a file of rules gets no warning, since other documents may need it.',
    (selected: number) =>
      selected
        ? [
            `This rule takes nothing, though its path leads to ${selected === 1 ? 'a value' : `${selected} values`}.`,
            'It passes over what is blank or no string, what `match` or `between` leaves out, and what an earlier rule took.',
          ]
        : [
            'This rule takes nothing: its path leads to no value of any document.',
            '`fnspec show` lists the paths of the strings that look like code.',
          ],
  ),
  'rule-too-slow': error(
    'The `at` and `match` of the rules did not finish in the time that [Limits](spec.md#limits) gives.',
    (string: Place | undefined) =>
      string
        ? [
            `This pattern does not finish on the string at line ${positionOf(string).line + 1} of the document.`,
            'Look for a repetition within a repetition, such as `(a+)+`, which can backtrack without end.',
          ]
        : [
            'The search for this path does not finish.',
            'Use fewer `..` within filters, and look at the patterns of `match()` and `search()`.',
          ],
  ),
  'no-documents': error('A glob in `documents` finds no file.', (glob: string | undefined) =>
    glob === undefined
      ? ['`documents` has no glob that could find a file.', 'Add one, such as `./forms/*.json`.']
      : [
          `\`${glob}\` finds no document.`,
          'A glob starts at the spec, and passes over spec files, the file of rules, hidden files and node_modules. A bracket in a name needs a backslash before it.',
        ],
  ),
  'duplicate-document': error(
    'Two files in `documents` have the same name, once their endings and the fixed folders of their globs are left out.',
    (name: string, first: string, second: string) => [
      `Both \`${first}\` and \`${second}\` would be called \`${name}\`.`,
      'Rename one, leave one out with a glob that begins with `!`, or use one glob from the folder above both.',
    ],
  ),
  'nothing-exported': error('A spec has `data: false`, and no rule has a `name`.', () => [
    'Without its data, this module would be empty.',
    'Give a `name` to each rule whose functions you need. It is exported as a `Map`.',
  ]),
  'document-too-large': error(
    `A document may come to ${MAX_FILE_BYTES / 2 ** 20} MiB, with its aliases written out and the header of a table in every row.`,
    () => [
      `Written out, this document is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`,
      'Split it into several files.',
    ],
  ),
  'unexported-rule': warning(
    'A rule in a macro call has a `name`. The call gives only the document.',
    (name: string) => [
      `A macro call has no exports, so nothing can reach \`${name}\`.`,
      'Move this spec into a spec file, and import the name from there.',
    ],
  ),
}
