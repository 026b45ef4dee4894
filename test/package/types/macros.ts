import { dedent, generateFunction, generateFunctions, type Spec } from 'fnspec'
import { FnspecError, compile } from 'fnspec/compiler'
import { FunctionGenerator } from 'fnspec/runtime'
import { has } from './same.js'

const base = { name: 'f', body: '' } as const

has<[], any>()(generateFunction(base))
has<[any, any], any>()(generateFunction({ ...base, args: ['a', 'b'] }))
has<[number, string], boolean>()(
  generateFunction({ ...base, args: 'a: number, b: string,', returns: 'boolean' }),
)
has<[number, number?, string?, ...boolean[]], any>()(
  generateFunction({
    ...base,
    args: ['a: number', 'rate = 0.2', 'unit?: string', '...flags: boolean[]'],
  }),
)
has<[string | undefined, any, ...any[]], any>()(
  generateFunction({ ...base, args: ["a = 'x, y'", 'b', '...rest'] }),
)
has<['a' | 'b' | 1 | null, (string | number)[], readonly Date[], number[][]], void>()(
  generateFunction({
    ...base,
    args: [
      "k: 'a' | 'b' | 1 | null",
      'l: (string | number)[]',
      'd: readonly Date[]',
      'g: Array<number[]>',
    ],
    returns: 'void',
  }),
)
has<[any, any, any, number?], any>()(
  generateFunction({
    ...base,
    args: '{ x, y = 1 }: Point, f: (a: 1, b: 2) => 3, m: Map<1, 2>, n: number = x < y ? 1 : 2',
  }),
)
has<[], Promise<number>>()(generateFunction({ ...base, async: true, returns: 'number' }))
has<[], Promise<number>>()(generateFunction({ ...base, async: true, returns: 'Promise<number>' }))
has<[], Generator<number>>()(
  generateFunction({ ...base, generator: true, returns: 'Generator<number>' }),
)
has<[], Generator<any, any, any>>()(generateFunction({ ...base, generator: true }))
has<[number, string], any>()(
  generateFunction({
    ...base,
    args: ['x: number', 'a', 'b = 1', 'c: string'],
    constants: { a: 3, b: 1 },
  }),
)
has<[Map<1, 2>], 3>()(generateFunction<(m: Map<1, 2>) => 3>({ ...base, args: ['m'] }))
has<any[], any>()(generateFunction({ ...base, args: [] as string[] }))
has<[number], any>()(
  new FunctionGenerator().generateFunction({ ...base, args: ['a: number'] }, { b: 1 }),
)

const inspected = generateFunction({
  name: 'f',
  body: dedent`return 1`,
  docstring: 'd',
  inspect: true,
})
export const texts: string[] = [
  inspected.docstring,
  inspected.signature,
  inspected.source,
  inspected.hash,
]
// @ts-expect-error Only `inspect` adds a hash.
export const hash = generateFunction(base).hash
// @ts-expect-error A spec needs code.
generateFunction({ name: 'f' })
// @ts-expect-error It takes only one kind.
generateFunction({ ...base, expression: '1' })

const all = generateFunctions({
  constants: { shared: 1 },
  functions: [
    { name: 'one', args: ['shared', 'n: number'], returns: 'string', body: '' },
    {
      name: 'get_{{id}}',
      args: ['id', 'from: Date'],
      body: '',
      each: [{ id: 'gdp' }, { id: 'cpi' }],
    },
  ],
})
has<[number], string>()(all.one)
has<[Date], any>()(all.get_gdp)
has<[Date], any>()(all.get_cpi)
// @ts-expect-error No row has this name.
all.get_other()
has<[number], any>()(
  generateFunctions({ name: 'get_{{id}}', args: 'n: number', body: '', each: './rows.json' })
    .get_anything!,
)
has<any[], any>()(generateFunction(base as Spec))
has<[], 1>()(generateFunctions<{ f(): 1 }>([base]).f)

export function firstLine(text: string): string | number {
  try {
    return compile(text).code
  } catch (error) {
    return error instanceof FnspecError ? error.diagnostics[0].line : 0
  }
}

has<[number, any?, number?], any>()(
  generateFunction({ ...base, args: 'n: number, mask = 1 << n, c = 0' }),
)
has<[number, any?, string?], any>()(
  generateFunction({ ...base, args: "n: number, low = n<1, s = 'it\\'s, so'" }),
)
has<[any?, any?, number?], any>()(
  generateFunction({ ...base, args: 'by = /,|\\//, half = 1 / 2, c = 0' }),
)
has<[number, string], any>()(
  generateFunction({ ...base, args: ['a: number /* x, y */', "// it's, so\nb: string"] }),
)

// The rows of a file may fix any of the arguments.
const units = generateFunctions({
  name: 'to_{{unit}}',
  args: 'm: number, size: number',
  body: '',
  each: './rows.json',
})
units.to_km!(1)
units.to_km!(1, 2)
// @ts-expect-error No column can make this right.
units.to_km!('one')

// What only looks like a type that can be read is `any`.
has<[], any>()(generateFunction({ ...base, returns: 'v is string[]' }))
has<[], any>()(generateFunction({ ...base, returns: 'asserts v is number[]' }))
has<[any, any, any, any, any, any], any>()(
  generateFunction({
    ...base,
    args: [
      'a: keyof T[]',
      'b: A & B[]',
      "c: 'a' & 'b'",
      "d: 'it\\'s'",
      'e: 0x10',
      'f: Array<1> & Set<1>',
    ],
  }),
)
has<['R&D', 'it is', any[], any[]], Promise<any>>()(
  generateFunction({
    ...base,
    args: ["a: 'R&D'", "b: 'it is'", 'c: (A & B)[]', 'd: Array<A & B>'],
    returns: 'Promise<A & B>',
  }),
)
has<[any?, any?], any>()(generateFunction({ ...base, args: ['a = 1 == 2', "b = 'a' < 'b'"] }))
has<any[], any>()(
  generateFunction({ ...base, imports: ["import type { Date } from 'a'"], args: 'when: Date' }),
)

// So is what a condition, or the text of a whole function, may change.
declare const flag: boolean
has<[], any>()(generateFunction({ ...base, async: flag, returns: 'number' }))
has<[], any>()(generateFunction({ ...base, generator: flag, returns: 'number' }))
has<any[], any>()(generateFunction({ ...base, context: flag, args: 'n: number' }))
has<any[], any>()(generateFunction({ name: 'f', function: 'async () => 1', returns: 'number' }))
has<any[], number>()(generateFunction({ name: 'f', function: '() => 1', returns: 'number' }))

declare const unseen: Record<string, number>
const args = 'n: number, rate: number'
generateFunction({ ...base, args, constants: unseen })(1)
generateFunction({ ...base, args, constants: flag ? { rate: 1 } : {} })(1, 2)
generateFunction({ ...base, args, constants: flag ? { rate: 1 } : undefined })(1)
generateFunctions({ constants: unseen, functions: [{ ...base, args }] }).f(1)
generateFunctions({ builder: './a.fnspec.ts' }).anything()
