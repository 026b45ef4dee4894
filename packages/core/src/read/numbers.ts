/** Whether `value` keeps all that the JSON number `written` says. */
export function isExact(written: string, value: number): boolean {
  if (!Number.isFinite(value)) return false
  if (/^-?\d+$/.test(written)) {
    return Number.isSafeInteger(value) || BigInt(written) === BigInt(value)
  }

  const digits = significantDigits(written)
  if (!digits) return true
  if (digits === significantDigits(String(value))) return true
  // Many programs print 17 digits, more than the shortest form but no more than the number holds.
  return digits.length <= 100 && digits === significantDigits(value.toPrecision(digits.length))
}

function significantDigits(number: string): string {
  const digits = number.replace(/e.*|[-.]/gi, '')
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return digits.slice(0, end).replace(/^0+/, '')
}
