import ts from 'typescript'
import { expect, test } from 'vitest'
import { generate } from '../support/ways.js'

/** The hash ignores spacing, parentheses and semicolons, so it tells whether two bodies are one program. */
const hashOf = (spec) => generate({ ...spec, async: true, inspect: true }).hash

test.each([
  'let a: number = 1, b!: string, c: Array<{ x?: 1 }>',
  'type A<T> = { [K in keyof T]: 1 }\ninterface B { m(): void }\ndeclare const c: 1\nreturn 1',
  'let a = 1\ntype A = 1\n;[a] = [2]',
  'let a = b as C\n[1].map(f)',
  'let a: A\n`text`',
  'if (a) type: 1; else b!.c!()!',
  'return a + b as number * 2',
  'return [(a as any).b, (a satisfies B) = 1, <T>a, <any>{}, a as unknown as B, (<A>b)(c)]',
  'const f = <T,>(a: T, b?: number, ...c: T[]): a is T & 1 => true',
  'const f = async <T>(\n  a: T,\n): Promise<\n  T\n> => a',
  'return <T>\n(a: T) => a',
  'const f = () => <any>{ a: 1 }',
  'function f(this: Window, a: 1): void\nfunction f<T>(this: Window, { a }: A = {}, [b]: B = []): asserts a {}',
  'f<A>(1); new Map<A, B>(); tag<A>`x`; f?.<A>(); const g = f<A>\nreturn g',
  'abstract class A<T> extends B<T> implements C, D<T> {\n  declare d: 1\n  private static readonly s: 1 = 1\n  abstract m(): void\n  [key: string]: any\n  o?: 1\n  p!: 1\n  x = 1\n  public [k]?<U>(a: U): U { return a }\n  protected override get g(): 1 { return 1 }\n  constructor(a: 1)\n  constructor() { super() }\n  readonly #q?: 1\n}',
  'try {} catch (error: unknown) {} for (const a: A of b as B[]) {}',
  'return { m<T>(a: T): T { return a }, get g(): 1 { return 1 } }',
  'return a ? (b): C => d : e',
])('%s', (body) => {
  const { outputText } = ts.transpileModule(`async function f() {\n${body}\n}`, {
    compilerOptions: { target: 'esnext' },
  })
  const erased = outputText.slice(outputText.indexOf('{') + 1, outputText.lastIndexOf('}'))
  expect(hashOf({ language: 'ts', body })).toBe(hashOf({ body: erased }))
})
