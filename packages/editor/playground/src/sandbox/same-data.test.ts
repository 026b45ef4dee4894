import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { isSameData } from './same-data.ts'

const data = () => [
  0,
  -0,
  NaN,
  '0',
  null,
  [],
  {},
  [0],
  [null],
  { a: 0 },
  { a: [{ b: 1 }] },
  { 0: 0 },
]

test('agrees with Node, whatever a function returns', () => {
  const results = [
    ...data(),
    undefined,
    0n,
    Array(1),
    Object.create(null),
    Object.assign([], { a: 0 }),
    { a: undefined },
    { [Symbol.iterator]: 1 },
    new (class Row {
      a = 0
    })(),
    new Map(),
    new Date(0),
  ]
  for (const actual of results) {
    expect(data().map((expected) => isSameData(actual, expected))).toEqual(
      data().map((expected) => isDeepStrictEqual(actual, expected)),
    )
  }
})
