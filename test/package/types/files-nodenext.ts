import many from './many.fnspec.json' with { type: 'json' }
import greet from './one.fnspec.json' with { type: 'json' }
import { has } from './same.js'

has<[string], string>()(greet)
has<[{ id: 1 }], Promise<boolean>>()(many.delete)
export const texts: string[] = [greet.docstring, many.total.hash]
