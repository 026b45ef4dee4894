import { generateFunction, generateFunctions } from 'fnspec'
import type { Cart } from './cart.js'
import form, { conditions } from './form.fnspec.yaml'
import { has } from './same.js'

has<[{ cart: Cart }], boolean>()(form.fields[0].hidden)
has<[number, string?], string>()(form.fields[1].format)
has<[{ cart: Cart }], boolean>()(conditions.get('')!)
for (const field of form.fields) form.title = field.format?.(field.size ?? 1) ?? field.key
// @ts-expect-error The document has no such key.
form.subtitle = ''

has<[object, number], string>()(
  generateFunction({ name: 'f', context: ['a'], args: 'n: number', returns: 'string', body: '' }),
)
generateFunction({ name: 'f', function: '(a) => a' })(1)
generateFunctions({
  document: './form.json',
  rules: [{ at: '$..format', as: 'function' }],
}).fields[1].format(1)
// @ts-expect-error A rule has no such kind.
generateFunctions({ document: './form.json', rules: [{ at: '$', as: 'statement' }] })
