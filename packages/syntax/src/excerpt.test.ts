import { expect, test } from 'vitest'
import { cutOut, partsOf, partsOutside, topLevelBodies, topLevelStatements } from './excerpt.ts'

const bodiesOf = (code) => topLevelBodies(code).map(({ start, end }) => code.slice(start, end))

test.each([
  "\"}\" + '\\'}'",
  '/* } */ // }\n',
  'return `}${{ a: `\\`}` }.a}$}`',
  'return /[/}]\\/}/.test(a) ? (a) / 2 : b[0] / c / 3',
  'if (a) /}/.test(b)',
  'if (a) !/}/.test(b); else {} /}/.test(b)',
  'while (a) {} /}/.test(b)',
  'a++ /2; b = "}/"',
  'b = a.return / 2 + "}/" + typeof /}/',
  'b = // (a)\n /* c */ /}/',
  'b = a // c =\n / 2 + "}/"',
  'b = [.../}/.exec(a), ...a < 1 ? [] : "a" < b]',
  'for (let a = 0; a < 1 << 2; ) { f(() => /}/) }',
  "return <p>it's {a ? <b>`</b> : '}'} // (</p>",
  'return <><a.b c="}\\" d=\'"\' /* } */ {...e} f={<g />}\n// }\n/></>',
])('is not misled by %s', (body) => {
  expect(bodiesOf(`function f() {${body}}\nconst g = (): Array<1> => {2}`)).toEqual([body, '2'])
})

test.each([
  "return <p>it's }</p>",
  'return <a>{b}</c>',
  'return <T>a',
  'let f: <T>(a: T) => "</T>"',
  'return <T extends U>"</T>',
  'a! /2; b = "}/"',
  'await /}/',
  'a <!-- }\n',
  '{} /}/.test(a)',
  'a // b\n/}/',
])('gives up at %s', (body) => {
  expect(bodiesOf(`function f(): void {1}\nfunction g() {${body}}\nfunction h() {3}`)).toEqual([
    '1',
  ])
})

test('takes no object, pattern or list of imports for a body', () => {
  expect(
    bodiesOf(
      "import { a } from 'a'\nconst { b } = f() ? g() : { c: 1 }, d = // (note)\n{ e: 2 }\nexport { b }",
    ),
  ).toEqual([])
})

/** Each `|` is where a new part begins. */
test.each([
  "import a from 'a'\n|import {\nb }\nfrom 'b'\n|f(a)\n|g``\n|h[0]\n|i",
  'type A = B<C>\n|export const a = b as const\n|const f: () => void\n|export type D =\nE',
  'a\n(b)\n[c]\n.d +\ne\nin f\n|g',
  'if (a)\nb;\nelse\nc\n|if /* d */ (e)\nf\n|do\ng;\nwhile (h);| i',
  'try {}\ncatch {}\nfinally {}\n|class\nA\nextends\nB\nimplements C {}\n|let\na',
  'export\nconst a =\nfunction () {}\n|export default\nb\nsatisfies\nC',
  'a // b +\n|c + // d\ne /* ;\nf */ + `\ng`',
  'const f = <A,\nconst B>(a) => <p>\nexport {a}\n</p>\n|export { f }',
  'a\r\n|  b\r\n|@c()\r\n|class D {}',
])('cuts between the statements of %j', (marked) => {
  const code = marked.replaceAll('|', '')
  const parts = topLevelStatements(code, 'tsx').map(({ start, end }) => code.slice(start, end))
  expect(parts.join('|')).toBe(marked)
})

/** What is left of the code around each `KEEP`. */
function excerptOf(code) {
  const marks = Array.from(code.matchAll(/KEEP/g), ({ index }) => index)
  const ranges = marks.map((start) => ({ start, end: start + 1 }))
  const { text, originOf } = cutOut(code, partsOutside(ranges, partsOf(code), code))
  expect(Array.from(text.matchAll(/KEEP/g), ({ index }) => originOf(index))).toEqual(marks)
  return text
}

test.each([
  ['a(); b({ c: 1 }); KEEP({ d: 1 }); e();', '; KEEP({});;'],
  [
    'function a() { b } function c() { d; KEEP } function e() { f }',
    ' function c() {; KEEP } function e() {}',
  ],
  ['if (a) b; /* ; */ else KEEP; c;', 'if (a) b; /* ; */ else KEEP;;'],
  ['do a; while (KEEP); b; // while\n', 'do a; while (KEEP);; // while\n'],
  ['switch (a) { case 1: b; c; case 2: KEEP }', 'switch (a) { case 1: b;; case 2: KEEP }'],
  ['for (a; b; c) { d; KEEP }', 'for (a; b; c) {; KEEP }'],
  ['`${{ a: 1 }}${KEEP}`', '`${{}}${KEEP}`'],
  ['a = { KEEP }\nfunction b() {} c; (KEEP)', 'a = { KEEP }; (KEEP)'],
])('keeps only what is around a mark in %j', (code, expected) => {
  expect(excerptOf(code)).toBe(expected)
})

test('offers no parts of code that it cannot follow to the end', () => {
  expect(partsOf('a(); return <p>{b}')).toBeUndefined()
  expect(partsOf('a(); {')).toBeUndefined()
})
