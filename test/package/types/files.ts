import type { Cart } from './cart.js'
import many, { delete as remove, gdp, total } from './many.fnspec.json'
import greet from './one.fnspec.json'
import { has } from './same.js'

has<[string], string>()(greet)
has<[Cart, number?, ...string[]], number>()(total)
has<[{ id: 1 }], Promise<boolean>>()(remove)
has<[Date], any>()(gdp)
has<[Date], any>()(many.gdp)
export const texts: string[] = [greet.docstring, total.signature, total.source, many.total.hash]
// @ts-expect-error It has none.
export const docstring = total.docstring
