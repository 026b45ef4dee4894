import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  parseFragment,
  parseFunctionQuickly,
  parseModuleQuickly,
  parseProgram,
  walk,
} from '../../packages/syntax/src/index.ts'
import { check } from '../support/programs.js'

/** Between them, these have all the syntax that the quick parser knows. Spaces part the tokens. */
const BODIES = [
  'const x = a * 2.5 + .5e-3 - 0xFF , y = ( a , 1. ) ; return x ** - y',
  'let x , [ y , z = 1 , ... r ] = a , { p , q : { s } , [ k ] : u = 2 , v = 3 , ... w } = b',
  'var a , x = 1 ; var x \n x += ++ a - b -- \n ++ x . y \n x ??= ( a ?? b ) || ! c',
  'if ( a in b && c instanceof D ) throw new E ( "it\'s \\"\\n\\d" ) \n else if ( b ) ; else { return }',
  'for ( let i = 0 , n = a . length ; i < n ; i ++ ) { if ( i % 2 ) continue ; let i ; break }',
  'for ( const [ k , v ] of a ) for ( var x in v ) f ( k ) \n for ( ; ; ) while ( a ) break',
  'switch ( a ) { case 1 : case 2 : let x ; break \n default : return \n a }',
  'try { f ( ) } catch ( { message } ) { var x } finally { let message } try { } catch { }',
  'return a ?. b . c ?. [ d ] ?. ( e ) ( ... f ) , ( a ?. b ) . c , a ? .5 : b ? c : d',
  'return { a , if : 1 , "b" : 2 , 3 : [ 4 , ] , [ c ] : null , ... d , } . new . async',
  'return `a${ b }\\`$${ `${ { c } }` }\n` + tag . x `\\d` + /[/\\]]\\/(?<a>.)/gi . test ( a ) / 2 / /=/',
  'const f = x => y => ( { x } ) , g = ( x , { y } = b , ... z ) => { return this } \n ( a )',
  'async function f ( x = 1 ) { return await x + await ( async ( ) => await g ( ) ) }',
  'return function g ( ) { } , async function ( ) { } , new new A . B ( ) , new C , true , false',
  'return typeof a === "b" , void 0 , delete a . b , ~ + a , a << 1 >>> 2 | 3 ^ 4 & 5 , a != b <= c',
  '// one\n a /* two\n */ ++ /* three */ b \r\n { function h ( ) { } } ( a ) = ( b . c ) = 1',
]
const MODULES = [
  'import a , { b , c as d , } from "a" \n import * as e from "e" ; import "f" \n import g , * as h from "g"',
  'export const a = await f ( ) , b = 1 \n export async function f ( ) { } export default a + b',
  'export * from "a" \n export { a , b as default } from "b" ; export { c as d } \n let c',
  '/* one */ export default function f ( ) { } ( a ) ; export { } // two',
]
const STRANGERS = `arguments eval yield let static await async of enum class do with super import
  __proto__ '__proto__' 'use\\x20strict' '\\01' '\\u' 010 08 1_0 1n 0b1 3in 0x é #a @ \\u0061 <!-- --> /* // \` \${
  /a/gg /a/x * ** ?? || => = . ?. ... : ; , ( ) [ ] { } \u2028 \u00a0 target default case else from as`.split(
  /[ \n]+/,
)

const inFunction = (body) => `function (a, b) {\n${body}\n}`

/** What the compiler reads of a tree. */
const essenceOf = ({ node, comments }) =>
  JSON.parse(
    JSON.stringify({ node, comments }, (key, value) => {
      if (key === 'extra') return value?.parenthesized && value.parenStart
      const isDetail = /^(loc|method|errors|interpreter|importKind|exportKind)$/.test(key)
      return isDetail || value === null ? undefined : value
    }),
  )

/** Tells whether the quick parser took the code. */
function compareFunction(code) {
  const quick = parseFunctionQuickly(code)
  for (const strict of quick ? [true, false] : []) {
    const babel = parseFragment(code, { typescript: false, strict })
    expect(babel.faults, code).toEqual([])
    expect(essenceOf(quick), code).toEqual(essenceOf(babel))
  }
  return !!quick
}

function compareModule(code) {
  const quick = parseModuleQuickly(code)
  if (!quick) return false
  const babel = parseProgram(code, { allowReturnOutsideFunction: true })
  expect(essenceOf(quick), code).toEqual(essenceOf(babel))
  if (parseModuleQuickly(code, true)) {
    const typed = parseProgram(code, { allowReturnOutsideFunction: true, plugins: ['typescript'] })
    expect(essenceOf(quick), code).toEqual(essenceOf(typed))
  }
  return true
}

/** A sample with a few tokens put in, taken out or changed. */
function mutationsOf(samples) {
  const tokens = [...samples.flatMap((sample) => sample.split(' ')), ...STRANGERS]
  const change = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.array(fc.constantFrom(...tokens), { maxLength: 2 }),
  )
  return fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(change, { minLength: 1, maxLength: 2 }),
      fc.boolean(),
    )
    .map(([sample, changes, isTight]) => {
      const parts = sample.split(' ')
      for (const [at, removed, added] of changes) parts.splice(at % parts.length, removed, ...added)
      return isTight ? parts.join(' ').replace(/(?<!\w) | (?!\w)/g, '') : parts.join(' ')
    })
}

test.each(BODIES)('gives the same tree as Babel for %j', (body) => {
  expect(compareFunction(inFunction(body))).toBe(true)
})

test.each(MODULES)('gives the same tree as Babel for the module %j', (code) => {
  expect(compareModule(code)).toBe(true)
})

test.each(['f<T>(a)', 'new A<B>(c)', 'f<T>`a`', 'a = f<T>\nb'])(
  'leaves %j to Babel if it may have types',
  (code) => {
    expect(parseModuleQuickly(code)).toBeDefined()
    expect(parseModuleQuickly(code, true)).toBeUndefined()
  },
)

test.each([
  'let a',
  'let x; { var x }',
  '{ var x } const x = 1',
  'function f() {} let f',
  'try {} catch (e) { let e }',
  'for (let x;;) { var x }',
  '(x, [x]) => 1',
  'const x',
  'let [x]',
  'for (let x = a in b;;);',
  'for (const x = 1 of a);',
  'if (a) let x',
  'while (a) function f() {}',
  'while (a) () => { break }',
  'switch (a) { case 1: continue }',
  'switch (a) { default: default: }',
  'a ?? b || c',
  'a && b ?? c',
  '-a ** b',
  'a?.b = 1',
  'a?.b`c`',
  'new a?.b()',
  'f()++',
  'delete (a)',
  'eval = 1',
  'await a',
  'async (x = await a) => 1',
  'async function f() { () => await a }',
  'async function f() { await a ** 2 }',
  'x\n=> 1',
  '(...x,) => 1',
  'throw\na',
  'x = { __proto__: a, "__proto__": b }',
  'x = { if }',
  'x = { a = 1 }',
  'x = /a/gg',
  'x = "\\01"',
  'x = 010',
  'x = 1.toFixed()',
  '(x = 1) => { "use strict" }',
  '}, function () {',
])('leaves the fault in %j to Babel', (body) => {
  const code = inFunction(body)
  const { node, faults } = parseFragment(code, { typescript: false, strict: true })
  expect(faults.length > 0 || node.type !== 'FunctionExpression').toBe(true)
  expect(parseFunctionQuickly(code)).toBeUndefined()
})

test.each([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['`${', '}`'],
  ['!', ''],
  ['new ', ''],
  ['a=>', ''],
  ['a+', ''],
  ['(a)+', ''],
  ['if(a);else ', ''],
])('takes no depth of %s that is too much for Babel', (open, close) => {
  const nested = (depth) => inFunction(`${open.repeat(depth)}a${close.repeat(depth)}`)
  const taken = [10, 60, 120, 240, 500].filter((depth) => compareFunction(nested(depth)))
  expect(taken).toContain(10)
  expect(taken).not.toContain(500)
})

test.each([
  ['function', BODIES, (body) => compareFunction(inFunction(body))],
  ['module', MODULES, compareModule],
])('takes a damaged %s only as Babel does', (_, samples, compare) => {
  let taken = 0
  const batches = fc.array(mutationsOf(samples), { minLength: 50, maxLength: 50 })
  check(
    fc.property(batches, (batch) => void (taken += batch.filter(compare).length)),
    200,
  )
  expect(taken).toBeGreaterThan(100)
})

test('takes most functions of a real library, each as Babel does', () => {
  const code = readFileSync(createRequire(import.meta.url).resolve('lodash'), 'utf8')
  const results = []
  walk(parseProgram(code, {}).node, ({ node }) => {
    if (node.type !== 'FunctionDeclaration') return
    results.push(compareFunction(code.slice(node.start, node.end)))
  })
  expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.8)
})
