import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { generateFunctions } from 'fnspec'
import { cached } from './cached.js'

const score = { name: 'score', args: ['n'], expression: 'weigh(n) + 1', inspect: true }
const weigh = { name: 'weigh', args: ['n'], expression: 'n * 2' }

const versions = {
  'first run': generateFunctions([score, weigh]),
  'new docstring': generateFunctions([{ ...score, docstring: 'Scores.' }, weigh]),
  'new comment': generateFunctions([{ ...score, expression: 'weigh(n) + 1 // bonus' }, weigh]),
  'new code': generateFunctions([{ ...score, expression: 'weigh(n) + 2' }, weigh]),
  'new sibling': generateFunctions([score, { ...weigh, expression: 'n * 3' }]),
}

const folder = mkdtempSync(join(tmpdir(), 'scores-'))
for (const [label, functions] of Object.entries(versions)) {
  const { isHit, value } = cached(folder, functions.score, 10)
  console.log(`${label}: ${isHit ? 'hit' : 'miss'}, ${value}`)
}
rmSync(folder, { recursive: true })
