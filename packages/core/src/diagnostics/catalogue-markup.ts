import { error, warning, type Wording } from './wording.ts'

const IN_DATA = 'Put it into a `data-` attribute, and read that'

/** Why a piece of a template is not covered, and what to write instead. */
const GAPS = {
  json: (code: string): Wording => [
    `the server writes JSON or raw text into its code, with \`${code}\``,
    `${IN_DATA}, as in \`JSON.parse($el.dataset.items)\`. Or put it into a string.`,
  ],
  code: (code: string): Wording => [
    `the server writes code into it, with \`${code}\``,
    /^@(?:entangle|this)/.test(code)
      ? "Use `$wire`, as in `$wire.entangle('open')`."
      : `Write each form of the code out, in a condition of the server's. For a value: ${IN_DATA.toLowerCase()}, or put it into a string.`,
  ],
  name: (code: string): Wording => [
    `the server writes into a name, a key or a pattern, with \`${code}\``,
    "Put it into a string between brackets, as in `errors['…']` or `{ ['…']: value }`.",
  ],
  loop: (code: string): Wording => [
    `the server writes its code in a loop, with \`${code}\``,
    'Put the list into a `data-` attribute as JSON, and read that, as in `JSON.parse($el.dataset.items)`.',
  ],
  branches: (): Wording => [
    'the conditions of the server in it have too many outcomes',
    'Put the values that they decide into `data-` attributes, and read those.',
  ],
  syntax: (flags: string): Wording => [
    'it seems to hold the syntax of a server, which was not named',
    `Give \`${flags}\`.`,
  ],
  invalid: (message: string): Wording => [
    `its code is not valid: ${message}`,
    'Mend it. If a server replaces a part of it, name the delimiters with `--server`.',
  ],
  stopped: (): Wording => [
    'its element hung or left the page before it was compiled',
    'Record a page that has it with `--browser`, into a file of its own.',
  ],
  'not compiled': (): Wording => [
    'it looks like code, but nothing compiled it, not even at an event',
    'Have the mount file load the library or the plugin that reads it. Or record a page that has it with `--browser`, into a file of its own.',
  ],
}

export type GapReason = keyof typeof GAPS

/** The problems of `fnspec record --markup`. */
export const markupEntries = {
  'uncovered-markup': warning(
    'A template has code that `fnspec record --markup` cannot record, and that will throw under a policy. `--check` fails on it, unless a comment with `fnspec-allow` stands before its element.',
    (label: string, isAttribute: boolean, reason: GapReason, detail: string) => {
      const [why, hint] = GAPS[reason](detail)
      return [
        `${isAttribute ? `\`${label}\`` : `This ${label}`} is not covered: ${why}.`,
        `${hint} To accept it, put \`<!-- fnspec-allow ${label} -->\` before its element.`,
      ]
    },
  ),
  'mount-needs-bundler': error(
    'A mount file imports a package or is written in TypeScript, and the project has no bundler.',
    (bundlers: string) => [
      'This needs a bundler, and the project has none.',
      `Install ${bundlers}. Or load the library with \`--script\`, and use its global in a mount file of plain JavaScript.`,
    ],
  ),
}
