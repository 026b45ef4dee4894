import { expect, test } from 'vitest'
import { applyEdits, insertion, unescape } from './edit.ts'
import { placeAt, textOf } from './text.ts'

const typed = (text) => textOf({ name: 'file', text })

test('edits come in any order, and one inside another is dropped', () => {
  const edits = [
    { start: 2, end: 3, text: '?' },
    { start: 1, end: 4, text: '-' },
    insertion(1, '<'),
    insertion(4, '>'),
  ]
  expect(applyEdits(typed('abcde'), edits).value).toBe('a<->e')
})

test('each character still knows where it was typed, after one edit upon another', () => {
  const text = applyEdits(unescape(typed('a\\u0062\\nc')), [insertion(1, '++')])
  expect(text.value).toBe('a++b\nc')
  expect([0, 1, 2, 3, 4, 5, 6].map((index) => placeAt(text, index).offset)).toEqual([
    0, 1, 1, 1, 7, 9, 10,
  ])
})
