import { expect, test } from 'vitest'
import { components } from './graph.ts'

test('a cycle is one component, after all that it reaches', () => {
  const edges = { a: ['b'], b: ['c', 'd'], c: ['b'], d: [], unreached: ['a'] }
  expect(components(['a'], (node) => edges[node])).toEqual([['d'], ['b', 'c'], ['a']])
})

test('a long chain does not overflow the stack', () => {
  expect(components([0], (node) => (node < 200_000 ? [node + 1] : []))).toHaveLength(200_001)
})
