/** A project whose macros a type checker has to see as the user wrote them. It prints `TYPED_OUTPUT`. */
export const TYPED = {
  'package.json': {},
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      skipLibCheck: true,
      allowArbitraryExtensions: true,
      resolveJsonModule: true,
      esModuleInterop: true,
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      types: [],
    },
  },
  'rows.json': [{ unit: 'km', size: 1000 }],
  'untyped.js': 'export const shout = (text) => text.toUpperCase()',
  'make.fnspec.ts':
    "export const make = (n: number) => ({ name: 'built', returns: 'number', expression: String(n), 'x-note': 'BUILDER' }) as const",
  'library.ts': `import { dedent, generateFunction, generateFunctions, type Spec } from 'fnspec'
    import { make } from './make.fnspec'
    import rows from './rows.json'
    const spec = { name: 'one', expression: '1' } as const
    const built = make(7)
    export type Names = typeof spec.name | typeof built.name
    export const nameOf = (given: Spec) => given.name
    export const one = generateFunction(spec)
    export const seven = generateFunction((built),)
    export const inc = generateFunction({ name: 'inc', args: ['a: number'], returns: 'number', docstring: 'Adds.', expression: 'a + step' }, { step: 1, unused: 2 })
    export const to = generateFunctions({ name: '{{unit}}', args: 'm', expression: 'm / size', each: rows })
    export const loud = generateFunction<(text: string) => string>({
      name: 'loud',
      args: 'text',
      imports: ["import { shout } from './untyped.js'"],
      body: dedent\`
        const seen = {} /* over
        two lines */; seen.last = text
        return \\\`a
        \\\${shout(seen.last)}\\\` + seen.last.length // done\`,
    })
    generateFunction({ name: 'unused', docstring: 'UNUSED', body: '' })`,
  'main.ts': `import { inc, loud, one, seven, to, type Names } from './library'
    const names: Names[] = ['one', 'built']
    console.log(JSON.stringify([names, one(), seven().toFixed(1), inc(1), inc.docstring.length, to.km(500), loud('b')]))`,
}
export const TYPED_OUTPUT = '[["one","built"],1,"7.0",2,5,0.5,"a\\nB1"]'

export const MISTYPED = { 'main.ts': "import { inc } from './library'\ninc('one')" }
