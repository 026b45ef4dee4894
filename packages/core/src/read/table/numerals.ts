// Numbers as spreadsheets write them in different countries.

export type DecimalMark = '.' | ','

const UNGROUPED = /^[-+−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?$/i
const GROUPED = /^[-+−]?[1-9]\d{0,2}([.,'’ \u00A0\u202F])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/
/** Its mark may stand before decimals, or before thousands. */
const EITHER = /^[-+−]?[1-9]\d{0,2}([.,])\d{3}$/

export function isNumeral(written: string): boolean {
  return UNGROUPED.test(written) || GROUPED.test(written)
}

/** `1,200` always is. `1.200` is only in a table that writes decimals with a comma. */
export function isAmbiguous(numeral: string, decimalMark: DecimalMark): boolean {
  const mark = EITHER.exec(numeral)?.[1]
  return mark === ',' || (mark === '.' && decimalMark === ',')
}

/** As JavaScript writes it. */
export function toPlainNumeral(numeral: string): string {
  const groupMark = UNGROUPED.test(numeral) ? undefined : GROUPED.exec(numeral)![1]
  return (groupMark ? numeral.replaceAll(groupMark, '') : numeral)
    .replace(',', '.')
    .replace('−', '-')
    .replace(/^\+/, '')
}

/**
 * What the columns of numbers show. Where they show nothing, a decimal comma in any other column tells, and
 * semicolons mean that the comma was taken.
 */
export function decimalMarkOf(
  numerals: readonly string[],
  others: () => readonly string[],
  delimiter: string,
): DecimalMark {
  const marks = marksIn(numerals)
  if (marks.size || !numerals.length) return marks.has(',') ? ',' : '.'
  return delimiter === ';' || marksIn(others()).has(',') ? ',' : '.'
}

function marksIn(values: readonly string[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>()
  for (const value of values) {
    if (!isNumeral(value) || EITHER.test(value)) continue
    const groupMark = UNGROUPED.test(value) ? undefined : GROUPED.exec(value)![1]
    if (groupMark === '.' || (groupMark !== ',' && value.includes(','))) marks.add(',')
    else if (/[.,]/.test(value)) marks.add('.')
  }
  return marks
}
