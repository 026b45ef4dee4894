// Functions, sound and faulty, each of which can be written as a spec and as TypeScript.

import { stringify } from 'yaml'

export const LIBRARY = `
export interface Cart { items: { sku: string; cents: number; note?: string }[]; coupon?: string }
export type Box<T> = { value: T }
export class Account { #id = 1; balance = 0; id() { return this.#id } }
export const round = (n: number, digits = 0): number => Number(n.toFixed(digits))
export default function find(sku: string): Cart['items'][number] | undefined { return sku ? undefined : { sku, cents: 1 } }
`
const CART = ["import type { Cart } from './library.js'"]
const ROUND = ["import { round } from './library.js'"]
const RATES = { rates: { basic: 0, gold: 0.05 } }

/** `self` stands for the function's own name. */
export const TWINS = [
  { args: 'n: number', returns: 'number', body: 'return n * 2' },
  { args: 'n: number', returns: 'string', body: 'return n * 2' },
  { args: 'n: number', returns: 'number', expression: 'n.toUpperCase()' },
  { args: 'n: number', returns: 'string', expression: 'n > 1 ? n : "one"' },
  { args: 'n: number', returns: 'number', body: 'if (n) return 1' },
  { args: 'n: number', body: 'if (n) return 1' },
  { args: 'n: number', returns: 'number', body: 'return 1\nreturn n' },
  { args: 'n: number', returns: 'void', body: 'return n' },
  { args: 'n: number, spare: string', returns: 'number', body: 'const unused = 1\nreturn n' },
  { args: '_n: number', returns: 'never', body: 'throw new Error("no")' },
  { args: 'line: { cents: number }', returns: 'number', body: 'return lin.cents' },
  { args: 'line: { cents: number }', returns: 'object', body: 'return { line, nowhere }' },
  { args: 'line: { cents: number }', returns: 'number', body: 'return line.cnets' },
  { args: 'text?: string', returns: 'number', body: 'return text.length' },
  { args: 'text: string | null', returns: 'number', body: 'return text?.length ?? 0' },
  { args: 'list: number[]', returns: 'number', body: 'return list[0]' },
  { args: 'table: Record<string, number>', returns: 'number', body: 'return table.key + 1' },
  {
    args: 'rate = 0.2, when = new Date()',
    returns: 'string',
    body: 'return rate.trim() + when.day',
  },
  {
    args: '{ x, y = 1 }: { x: number; y?: number }',
    returns: 'number',
    body: 'return x.length + y',
  },
  { args: '...all: string[]', returns: 'string', body: 'return all.join(1)' },
  { args: 'a: Missing', returns: 'Absent', body: 'return a' },
  { args: 'this: { n: number }', returns: 'string', body: 'return this.n' },
  {
    args: "tier: 'basic' | 'gold'",
    returns: 'number',
    constants: RATES,
    body: 'return rates[tier]',
  },
  {
    args: "tier: 'basic' | 'vip'",
    returns: 'number',
    constants: RATES,
    body: 'return rates[tier]',
  },
  { args: 'tier: string', returns: 'number', constants: RATES, body: 'return rates[tier]' },
  {
    args: 'tier: keyof typeof rates',
    returns: 'string',
    constants: RATES,
    body: 'return rates[tier]',
  },
  { returns: 'number', constants: { ...RATES, tier: 'gold' }, body: 'return rates[tier]' },
  { returns: 'boolean', constants: { mode: 'fast' }, body: "return mode === 'fsat'" },
  { returns: 'number', constants: { limit: 5 }, body: 'let n = limit\nn = 7\nreturn n' },
  { returns: 'number', constants: { cap: { most: null } }, body: 'return 1 + (cap.most ?? 0)' },
  {
    args: 'key: string',
    returns: 'object',
    body: 'const counts = {}\ncounts[key] = 1\nreturn counts',
  },
  { returns: 'object', body: 'const box = {}\nbox.n = 1\nreturn box' },
  { returns: 'number[]', body: 'const list = []\nlist.push("a")\nreturn list' },
  { returns: 'unknown', body: 'let later\nreturn () => later' },
  { args: 'n: number', returns: 'number', body: 'let total\nif (n) total = 1\nreturn total' },
  { returns: 'string', body: 'try { return "" } catch (error) { return error.message }' },
  { args: 'list: string[]', returns: 'number[]', body: 'return list.map((item) => item.size)' },
  {
    args: 'n: number',
    returns: 'number',
    body: 'switch (n) {\ncase 1: n++\ncase 2: return n\n}\nreturn 0',
  },
  {
    args: "k: 'a' | 'b'",
    returns: 'number',
    body: "switch (k) {\ncase 'a': return 1\ncase 'c': return 2\n}",
  },
  { args: 'n: number', returns: 'number', body: 'outer: for (;;) return n' },
  { args: 'n: number', body: 'return n ? self(n - 1) : 0' },
  { args: 'n: number', returns: 'number', body: 'return n ? self(String(n)) : 0' },
  { args: 'n: number', returns: '{ a?: number }', body: 'return { a: n ? n : undefined }' },
  { args: 'n: number', returns: '{ a: number }', body: 'return { a: n, b: 1 }' },
  { args: 'v: unknown', returns: 'v is string', body: "return typeof v === 'string'" },
  { args: 'v: unknown', returns: 'asserts v is string', body: 'if (!v) throw v' },
  { args: 'v: unknown', returns: 'number', body: 'return v.length' },
  { returns: 'string', body: 'return document.title' },
  { args: 'n: number', returns: 'number', body: '// @ts-expect-error\nreturn n.x' },
  { returns: 'object', body: 'class Point { constructor() { this.x = 1 } }\nreturn new Point()' },
  { args: 'n: number', returns: 'Promise<string>', async: true, body: 'return await n' },
  { args: 'p: Promise<number>', returns: 'Promise<number>', async: true, body: 'return p + 1' },
  { returns: 'Generator<number>', generator: true, body: 'yield 1\nyield "two"' },
  {
    args: 'cart: Cart',
    returns: 'number',
    imports: CART,
    body: 'return cart.items.reduce((sum, item) => sum + item.cents, 0)',
  },
  { args: 'cart: Cart', returns: 'string', imports: CART, body: 'return cart.coupon.trim()' },
  { args: 'n: number', returns: 'number', imports: ROUND, body: 'return round(n, "2")' },
  { args: 'n: number', returns: 'number', imports: ROUND, body: 'return n' },
  { returns: 'number', imports: ["import { gone } from './library.js'"], body: 'return gone' },
  { returns: 'number', imports: ["import { a } from './gone.js'"], body: 'return a' },
  {
    args: 'cart: Cart',
    returns: 'unknown',
    imports: ["import { Cart } from './library.js'"],
    body: 'return cart',
  },
  {
    args: 'box: Box<string>',
    returns: 'number',
    imports: ["import round, { type Box } from './library.js'"],
    body: 'return round(box.value).cents',
  },
  {
    args: 'a: all.Account',
    returns: 'string',
    imports: ["import * as all from './library.js'"],
    body: 'return all.round(a.id())',
  },
  {
    args: 'n: number',
    returns: 'string',
    language: 'ts',
    body: 'const text: string = n\nreturn text',
  },
  {
    args: 'n: number',
    returns: 'number',
    language: 'ts',
    body: 'const twice = (x) => x * 2\nreturn twice(n)',
  },
  {
    args: 'n: number',
    returns: 'string',
    language: 'ts',
    body: 'const same = <T,>(x: T) => x\nreturn same(n as unknown as string)',
  },
  {
    args: 'n: number',
    returns: 'string',
    language: 'ts',
    body: 'type Spare = 1\nreturn n as string',
  },
].map((twin, index) => {
  const name = `f${index}`
  return { name, ...twin, ...(twin.body && { body: twin.body.replaceAll('self', name) }) }
})

export function asTypeScript(twin) {
  const { name, args = '', returns, imports = [], constants = {}, body, expression } = twin
  return [
    ...imports,
    ...Object.entries(constants).map(([key, value]) => `const ${key} = ${JSON.stringify(value)}`),
    `export ${twin.async ? 'async ' : ''}function${twin.generator ? '*' : ''} ${name}(${args})${returns ? `: ${returns}` : ''} {`,
    body ?? `return (${expression})`,
    '}\n',
  ].join('\n')
}

export const asYaml = (data) =>
  stringify(data, { lineWidth: 0, aliasDuplicateObjects: false, blockQuote: 'literal' })
