import assert from 'node:assert/strict'
import { dump } from 'js-yaml'
import { range, specOf } from './functions.js'
import { ROUNDS, inTurn, ratioOf, run, seconds, table, verdict, write } from './measure.js'

const timed = (imports, work) => `import { readFileSync, writeFileSync } from 'node:fs'
  ${imports}
  const file = process.argv[2]
  const started = performance.now()
  const result = ${work}
  const workMs = performance.now() - started
  if (process.argv[3]) writeFileSync('out.js', result.code)
  console.log(JSON.stringify({ workMs, megabytes: process.resourceUsage().maxRSS / 1024 }))`

const SCRIPTS = {
  'compile.js': timed(
    "import { compile } from 'fnspec/compiler'",
    'compile(readFileSync(file), { filename: file })',
  ),
  'parse-json.js': timed('', "JSON.parse(readFileSync(file, 'utf8'))"),
  'parse-yaml.js': timed("import { load } from 'js-yaml'", "load(readFileSync(file, 'utf8'))"),
  'parse-csv.js': timed(
    "import { parse } from 'csv-parse/sync'",
    "parse(readFileSync(file, 'utf8'), { columns: true })",
  ),
  'sum.js': `const sum = (value) => typeof value === 'function' ? value(12, 3)
      : value && typeof value === 'object' ? Object.values(value).reduce((total, one) => total + sum(one), 0) : 0
    console.log(JSON.stringify({ sum: sum((await import('./out.js')).default) }))`,
}

const words = (n, count) =>
  range(count)
    .map((at) => `word${(n * 7 + at) % 97}`)
    .join(' ')
const codeOf = (n) => specOf(n).body.join('\n')

/** As a form builder saves a field: a little code among many settings. */
const fieldOf = (n) => ({
  key: `field${n}`,
  label: words(n, 4),
  description: words(n, 30),
  ...Object.fromEntries(range(24).map((at) => [`setting${at}`, [false, '', at][at % 3]])),
  validate: { required: n % 2 === 0, pattern: '', message: words(n, 8) },
  options: range(22).map((at) => ({ label: words(n + at, 2), value: at })),
  code: codeOf(n),
})

/** A table is flat, and names each column once. */
const rowOf = (n) => [
  `field${n}`,
  ...range(42).map((at) => words(n + at, 8)),
  `"${codeOf(n).replaceAll('"', '""')}"`,
]
const HEADER = ['key', ...range(42).map((at) => `text${at}`), 'code']

const FORMATS = {
  json: (n) => JSON.stringify({ fields: range(n).map(fieldOf) }, null, 1),
  yaml: (n) => dump({ fields: range(n).map(fieldOf) }, { indent: 4 }),
  csv: (n) => [HEADER, ...range(n).map(rowOf)].join('\n'),
}

const specFor = (document) =>
  JSON.stringify({ document, rules: [{ at: '$..code', as: 'body', args: specOf(0).args }] })

function sumOf(root, file) {
  run(root, 'compile.js', file, 'write')
  return run(root, 'sum.js').sum
}

export function documents() {
  const [cost, growth] = [[], []]
  for (const [format, make] of Object.entries(FORMATS)) {
    const text = make(2000)
    const root = write('documents', {
      ...SCRIPTS,
      [`small.${format}`]: text,
      [`large.${format}`]: make(20_000),
      'small.fnspec.json': specFor(`small.${format}`),
      'large.fnspec.json': specFor(`large.${format}`),
      'plain.fnspec.json': JSON.stringify(range(2000).map(specOf), null, 2),
    })
    assert.equal(sumOf(root, 'small.fnspec.json'), sumOf(root, 'plain.fnspec.json'))

    const { document, plain, parse } = inTurn({
      document: () => run(root, 'compile.js', 'small.fnspec.json'),
      plain: () => run(root, 'compile.js', 'plain.fnspec.json'),
      parse: () => run(root, `parse-${format}.js`, `small.${format}`),
    })
    const beside = {
      samples: document.samples.map(({ workMs }, round) => ({
        workMs: workMs - parse.samples[round].workMs,
      })),
    }
    cost.push([
      `${format}, ${(text.length / 1e6).toFixed(1)} MB`,
      ...[document, parse, plain].map(({ workMs }) => seconds(workMs)),
      verdict(ratioOf(beside, plain, 'workMs'), 3),
    ])

    const { small, large } = inTurn(
      {
        small: () => run(root, 'compile.js', 'small.fnspec.json'),
        large: () => run(root, 'compile.js', 'large.fnspec.json'),
      },
      Math.min(ROUNDS, 3),
    )
    growth.push([
      format,
      seconds(small.workMs),
      seconds(large.workMs),
      verdict(ratioOf(large, small, 'workMs'), 12),
      `${Math.round(large.megabytes)} MB`,
    ])
  }
  table('A document with 2,000 pieces: the time of `compile` alone, in a fresh process', [
    ['', 'document', 'parsing it', 'spec file', 'ratio, less parsing'],
    ...cost,
  ])
  table('Ten times the document (medians of 3)', [
    ['', '2,000', '20,000', 'ratio', 'peak memory'],
    ...growth,
  ])
}
