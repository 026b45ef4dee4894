import { expect, test } from 'vitest'
import { topLevelBodies } from './skim.ts'

const bodiesOf = (code) => topLevelBodies(code).map(({ start, end }) => code.slice(start, end))

test.each([
  "\"}\" + '\\'}'",
  '/* } */ // }\n',
  'return `}${{ a: `\\`}` }.a}$}`',
  'return /[/}]\\/}/.test(a) ? (a) / 2 : b[0] / c / 3',
  'if (a) /}/.test(b)',
  'for (let a = 0; a < 1 << 2; ) { f(() => /}/) }',
])('is not misled by %s', (body) => {
  expect(bodiesOf(`function f() {${body}}\nconst g = (): Array<1> => {2}`)).toEqual([body, '2'])
})

test.each(["return <p>it's }</p>", 'a++ /2; b = "}/"', '{} /}/.test(a)', 'a // b\n/}/'])(
  'gives up at %s',
  (body) => {
    expect(bodiesOf(`function f(): void {1}\nfunction g() {${body}}\nfunction h() {3}`)).toEqual([
      '1',
    ])
  },
)

test('takes no object, pattern or list of imports for a body', () => {
  expect(
    bodiesOf(
      "import { a } from 'a'\nconst { b } = f() ? g() : { c: 1 }, d = // (note)\n{ e: 2 }\nexport { b }",
    ),
  ).toEqual([])
})
