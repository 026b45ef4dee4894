// The user's modules around the generated functions, in each language.
import { ordinary, range } from './functions.js'

const helpers = (module, write) => range(10).map((n) => write(module * 10 + n))

export const javascript = {
  name: 'JavaScript',
  files: {},
  fileOf: (module) => `m${module}.js`,
  around: (module, header, generated) => [header, ...generated, ...helpers(module, ordinary)],
}

const typed = (n) =>
  ordinary(n).replace('(items, limit)', '(items: number | number[], limit: number): number')

const types = (module) => `export interface Line${module} extends Priced {
  readonly id: string
  quantity: number
  tags?: Array<string>
  format(value: Money): string
}

export type Status${module} = 'open' | 'paid' | { failed: Error }`

const basket = (module) => `export class Basket${module}<Line extends Priced = Line${module}> {
  private readonly lines: Map<string, Line> = new Map<string, Line>()
  status: Status${module} = 'open'

  constructor(readonly amount: Money, private quantity: number) {}

  add(key: string, line: Line): this {
    if (this.lines.size < this.quantity) this.lines.set(key, line)
    return this
  }

  get total(): Money {
    return price${module * 4}(this.amount, this.quantity) + (this.lines.get('extra')?.amount ?? 0)
  }
}`

const view = (
  module,
) => `export const View${module} = (amount: Money, quantity: number): number => {
  const rows = [amount, quantity].map((value) => <li key={value}>It's {value} / item</li>)
  return (
    <section className="basket" hidden={quantity < 1}>
      <h2>Basket ${module}</h2>
      {rows.length > 0 ? <ul>{rows}</ul> : <p>Empty</p>}
    </section>
  )
}`

const hasView = (module) => module % 3 === 2

/** Each has an interface, a type and a class, and every third a component in JSX. */
export const typescript = {
  name: 'TypeScript',
  files: {
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        allowArbitraryExtensions: true,
        jsx: 'react',
        jsxFactory: 'element',
      },
    }),
    'shared.ts': `export type Money = number
      export interface Priced { amount: Money }
      export const element = (tag: string, _: unknown, ...children: unknown[]) => tag.length + children.length`,
  },
  fileOf: (module) => `m${module}.${hasView(module) ? 'tsx' : 'ts'}`,
  around: (module, header, generated) => [
    header,
    "import type { Money, Priced } from './shared'",
    hasView(module) ? "import { element } from './shared'" : '',
    types(module),
    ...generated,
    basket(module),
    hasView(module) ? view(module) : '',
    ...helpers(module, typed),
  ],
}
