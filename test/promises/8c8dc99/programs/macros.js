import { generateFunction, generateFunctions, js } from 'fnspec'

const show = generateFunction({
  name: 'show',
  inspect: true,
  context: ['age'],
  result: 'shown = false',
  body: js`if (/^\d+$/.test(age)) shown = age >= 18`,
})
const whole = generateFunction({ name: 'whole', function: '(a, b) => a - b' })
const rows = generateFunctions({
  document: '../specs/prices.csv',
  columns: { unitPrice: 'number' },
  rules: [{ at: '$[*].formula', as: 'expression', context: true }],
})
console.log(JSON.stringify([show({ age: '20' }), show({ age: 'x' }), show.hash, whole(3, 1)]))
console.log(rows[0].formula({ count: 2, unitPrice: 3 }))
