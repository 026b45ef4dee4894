import type { Work } from './work.ts'

const FUNCTION = `{
  "name": "greet",
  "args": ["name: string", "times = 1"],
  "returns": "string",
  "body": [
    "if (times < 1) throw new RangeError('too few times')",
    "return 'Hello, '.repeat(times) + name + '!'"
  ],
  "examples": [
    { "args": ["Ada"], "returns": "Hello, Ada!" },
    { "args": ["Ada", 0], "throws": "too few" }
  ]
}
`

const RULES = `constants:
  taxRate: 0.2

functions:
  - name: discount
    args: ['seats: number']
    returns: number
    body: |
      if (seats >= 50) return 0.25
      return seats >= 10 ? 0.1 : 0
    examples:
      - { args: [12], returns: 0.1 }

  - name: total
    args: ['seats: number', 'price: number']
    returns: number
    body: |
      const net = seats * price * (1 - discount(seats))
      return Math.round(net * (1 + taxRate))
    examples:
      - { args: [50, 10], returns: 450 }
`

const FAMILY = `# One function for each row of the table.
name: from{{unit}}
docstring: Converts {{unit}} to metres.
each: units.csv
columns: { metres: number }
args: ['length: number']
returns: number
expression: length * metres
examples:
  - { args: [0], returns: 0 }
`

const UNITS = `unit,metres
Feet,0.3048
Yards,0.9144
Miles,1609.344
`

const DOCUMENT = `# The form stays as it is. The rules say where its code is.
document: form.json
rules:
  - at: $..calculate
    as: body
    context: [row]
    result: value
  - at: $..label
    as: expression
    between: ['{{', '}}']
    args: row
`

const FORM = `{
  "title": "Order",
  "fields": [
    { "key": "count", "label": "How many?" },
    {
      "key": "total",
      "label": "Total for {{ row.count }} items",
      "calculate": "value = row.count * row.price"
    }
  ]
}
`

const MISTAKES = `# Each message leads to its place. Mend them, and the example runs.
name: total
args: [price, count]
retruns: number
expression: pirce * count
examples:
  - { args: [3, 4], returns: 12 }
`

export const STARTERS: ReadonlyMap<string, Work> = new Map<string, Work>([
  ['A function', { spec: FUNCTION, files: [], callee: 'greet', args: '"Grace", 2' }],
  ['Pricing rules', { spec: RULES, files: [], callee: 'total', args: '12, 14' }],
  [
    'A family from a table',
    { spec: FAMILY, files: [['units.csv', UNITS]], callee: 'fromMiles', args: '26.2' },
  ],
  [
    'A form with code in it',
    {
      spec: DOCUMENT,
      files: [['form.json', FORM]],
      callee: '$.fields[1].calculate',
      args: '{ "row": { "count": 3, "price": 4 } }',
    },
  ],
  ['Two mistakes', { spec: MISTAKES, files: [], callee: 'total', args: '' }],
])
