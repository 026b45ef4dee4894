export const range = (length) => Array.from({ length }, (_, index) => index)

/** A five-line function. No two are alike, so that no cache can help. */
export function specOf(n) {
  return {
    name: `price${n}`,
    args: ['amount', 'quantity'],
    body: [
      `const gross = amount * quantity + ${n}`,
      `const discount = quantity > ${n % 7} ? gross * 0.1 : 0`,
      `const tax = Math.round((gross - discount) * 0.${(n % 9) + 1})`,
      'if (gross < 0) throw new RangeError("negative")',
      'return gross - discount + tax',
    ],
  }
}

export function handWritten({ name, args, body }) {
  return `function ${name}(${args.join(', ')}) {\n  ${body.join('\n  ')}\n}`
}

export function ordinary(n) {
  return `export function helper${n}(items, limit) {
  const kept = [items].flat().filter((item) => item > ${n % 5})
  let total = ${n}
  for (const item of kept) total += Math.min(item, limit)
  return total
}`
}
