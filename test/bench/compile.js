import assert from 'node:assert/strict'
import { handWritten, range, specOf } from './functions.js'
import { ROUNDS, inTurn, ratioOf, run, seconds, table, verdict, write } from './measure.js'

const reporting = (work) => `import { readFileSync, writeFileSync } from 'node:fs'
  ${work}
  const workMs = performance.now() - started
  if (!map.mappings) throw new Error('There is no map.')
  const megabytes = process.resourceUsage().maxRSS / 1024
  if (process.argv[3]) writeFileSync('out.js', code)
  console.log(JSON.stringify({ workMs, megabytes }))`

const SCRIPTS = {
  'fnspec.js': reporting(`import { compile } from 'fnspec/compiler'
    const started = performance.now()
    const { code, map } = compile(readFileSync(process.argv[2]), { filename: process.argv[2] })`),
  'babel.js': reporting(`import { transformSync } from '@babel/core'
    const started = performance.now()
    const { code, map } = transformSync(readFileSync(process.argv[2], 'utf8'), { sourceMaps: true, compact: false, configFile: false, babelrc: false })`),
  'check.js': `const all = Object.entries(await import('./out.js')).filter(([name]) => name !== 'default')
    console.log(JSON.stringify({ count: all.length, sum: all.reduce((sum, [, fn]) => sum + fn(12, 3), 0) }))`,
}

function resultOf(root, script, input) {
  run(root, script, input, 'write')
  const { count, sum } = run(root, 'check.js')
  return { count, sum }
}

export function compile() {
  const specs = range(10_000).map(specOf)
  const root = write('compile', {
    ...SCRIPTS,
    'all.fnspec.json': JSON.stringify(specs, null, 2),
    'all.js': specs.map((spec) => `export ${handWritten(spec)}`).join('\n'),
  })
  assert.deepEqual(
    resultOf(root, 'fnspec.js', 'all.fnspec.json'),
    resultOf(root, 'babel.js', 'all.js'),
  )
  const { ours, babel } = inTurn({
    ours: () => run(root, 'fnspec.js', 'all.fnspec.json'),
    babel: () => run(root, 'babel.js', 'all.js'),
  })
  table('One file of 10,000 functions, with a map', [
    ['Babel, transformSync', seconds(babel.ms), ''],
    ['fnspec, compile', seconds(ours.ms), verdict(ratioOf(ours, babel), 0.4)],
  ])
}

/** For each way to grow: the input of size n, and the count and sum of results that it must give. */
const GROWTH = {
  functions: (n) => [range(n).map(specOf), n],
  'rows of a family': (n) => [
    { name: 'f{{id}}', args: ['a'], expression: 'a + id', each: range(n).map((id) => ({ id })) },
    n,
    12 * n + (n * (n - 1)) / 2,
  ],
  'lines of a body': (n) => [
    {
      name: 'f',
      args: ['a'],
      constants: { k: 1 },
      body: [...range(n).map((line) => `a += Math.min(k, ${line + 1})`), 'return a'],
    },
    1,
    12 + n,
  ],
  'chain of siblings, inspected': (n) => [
    range(n).map((at) => ({
      name: `f${at}`,
      args: ['a'],
      inspect: true,
      expression: `a || f${Math.min(at + 1, n - 1)}(a)`,
    })),
    n,
    12 * n,
  ],
}

export function growth() {
  const rows = Object.entries(GROWTH).map(([name, make]) => {
    const [small, [large, count, sum]] = [make(10_000)[0], make(100_000)]
    const root = write('growth', {
      ...SCRIPTS,
      'small.json': JSON.stringify(small, null, 2),
      'large.json': JSON.stringify(large, null, 2),
    })
    const result = resultOf(root, 'fnspec.js', 'large.json')
    assert.deepEqual(result, { count, sum: sum ?? result.sum })
    const times = inTurn(
      {
        small: () => run(root, 'fnspec.js', 'small.json'),
        large: () => run(root, 'fnspec.js', 'large.json'),
      },
      Math.min(ROUNDS, 3),
    )
    const { workMs, megabytes } = times.large
    return [
      name,
      seconds(times.small.workMs),
      seconds(workMs),
      verdict(ratioOf(times.large, times.small, 'workMs'), 12),
      `${Math.round(megabytes)} MB${megabytes < 1000 ? '' : ' (MISSED)'}`,
    ]
  })
  table('Ten times the input: the time of `compile` alone, in a fresh process (medians of 3)', [
    ['', '10,000', '100,000', 'ratio', 'peak memory'],
    ...rows,
  ])
}
