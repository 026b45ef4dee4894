import { asGiven, didYouMean, error, warning } from './wording.ts'

const shortened = (cell: string): string => (cell.length > 40 ? `${cell.slice(0, 40)}…` : cell)

/** The part of the catalogue that is about CSV and TSV. */
export const tableEntries = {
  'invalid-table': error(
    'A CSV or TSV file is empty, leaves a quote open, repeats the name of a column, or has a row with more cells than its header.',
    asGiven,
  ),
  'ignored-cells': warning(
    'A table has values in a column without a name, or a row above its header that may be no title.',
    asGiven,
  ),
  'ambiguous-delimiter': error(
    'Two delimiters part every row of a table, and nothing tells which one is meant.',
    (...delimiters: [string, string]) => {
      const [one, other] = delimiters.map((sign) => (sign === '\t' ? 'tabs' : `\`${sign}\``))
      return [
        `The columns of this table may be parted by ${one} or by ${other}.`,
        `Begin the file with a line such as \`sep=${delimiters.findLast((sign) => sign !== '\t')}\`, or quote the cells. If it has a header, naming its columns in \`columns\` also tells.`,
      ]
    },
  ),
  'header-as-row': warning(
    "A spec has `header`, and the table's first row has those very names, or looks like a title.",
    (isTitle: boolean) => [
      `This looks like a ${isTitle ? 'title' : 'header'}, but is read as a row, since the spec has \`header\`.`,
      isTitle ? 'If it is one, remove it.' : 'Remove `header`, which is for a table that has none.',
    ],
  ),
  'unknown-column': error(
    '`columns` names a column that the table lacks.',
    (name: string, nearest: string | undefined, names: readonly string[]) => [
      `The table has no column \`${name}\`.`,
      didYouMean(nearest, `Its header has ${names.slice(0, 20).map(shortened).join(', ')}.`),
    ],
  ),
  'column-spelling': warning(
    'The code in a table spells a column in another way than the header does, and the spec does not name it.',
    (column: string, word: string) => [
      `The header has \`${column}\`, but the code has \`${word}\`, which is no key of a row.`,
      `To rename the column, give \`${word}\` a type in \`columns\`. If the two are unrelated, give \`${column}\` one.`,
    ],
  ),
  'unused-columns': warning(
    'A spec has `columns` or `header`, but names no CSV or TSV file.',
    (key: string) => [
      `\`${key}\` has no effect, since this spec reads no CSV or TSV file.`,
      'Remove it. JSON and YAML have names and types of their own.',
    ],
  ),
  'invalid-cell': error(
    'A cell does not hold the number or the boolean that `columns` says.',
    (cell: string, column: string, type: 'number' | 'boolean') => [
      `\`${shortened(cell)}\` is not a ${type}, as the column \`${column}\` has to be.`,
      type === 'number'
        ? 'Write a plain number, without a unit, a currency or `%`. In a spreadsheet, give the column the general format.'
        : 'Write TRUE or FALSE, in English.',
    ],
  ),
  'ambiguous-number': error(
    'A number such as `1,200` means one thing in some countries, and a thousand times that in others.',
    (cell: string) => {
      const [whole, decimal] = [cell.replace(/[.,]/, ''), cell.replace(',', '.')]
      return [
        `\`${cell}\` is ambiguous: it may be ${whole} or ${decimal.replace(/\.?0+$/, '')}.`,
        `Write ${whole} without a separator, or the decimals with another number of digits, as in ${cell}0.`,
      ]
    },
  ),
  'decimal-comma': error(
    'Code in a table has a number with a comma, such as `0,9`. JavaScript would read two expressions, and keep only the second.',
    () => [
      'To JavaScript, this comma is no part of a number: it would drop all that stands before it.',
      'In code, write decimals with a point, and thousands without a separator.',
    ],
  ),
  'spreadsheet-formula': error(
    "A cell holds a spreadsheet's own formula, such as `=A1*2`, or its error, such as `#NAME?`.",
    (cell: string) => [
      `\`${shortened(cell)}\` is a spreadsheet's own ${cell.startsWith('=') ? 'formula' : 'error'}, which fnspec can't work out.`,
      'Save the values of formulas, not their text. Write code as JavaScript without `=`, in a column that is formatted as text.',
    ],
  ),
  'untyped-column': warning(
    'The code uses a column that looks like numbers, booleans or formulas, but is text, since `columns` gives it no type.',
    (column: string, type: 'number' | 'boolean' | undefined) => [
      {
        number: `The column \`${column}\` looks numeric, but is text: \`+\` would join it, not add it.`,
        boolean: `The column \`${column}\` looks like booleans, but is text: "FALSE" would count as true.`,
        formula: `The column \`${column}\` holds a spreadsheet's own formula or error, which the code would get as text.`,
      }[type ?? 'formula'],
      type
        ? `Add \`${JSON.stringify(column)}: "${type}"\` to \`columns\`, or "string" if it is meant as text.`
        : `Save the values of formulas. If it is meant as text, add \`${JSON.stringify(column)}: "string"\` to \`columns\`.`,
    ],
  ),
}
