import assert from 'node:assert/strict'
import { compile } from 'fnspec/compiler'
import { handWritten, range, specOf } from './functions.js'
import { ROUNDS, inTurn, ratioOf, run, table, write } from './measure.js'

const CALLS = 20_000_000

/** Four modules with the same default export: a list of functions. */
function variants(specs, fixed = {}) {
  const open = ({ args }) => args.filter((name) => !(name in fixed))
  const writeIn = (spec) => ({
    ...spec,
    args: open(spec),
    body: spec.body.map((line) => line.replace(/\w+/g, (word) => fixed[word] ?? word)),
  })
  const list = (items) => `export default [\n${items.join(',\n')}\n]`
  const names = list(specs.map(({ name }) => name))
  return {
    'hand-written': `${specs.map((spec) => `export ${handWritten(writeIn(spec))}`).join('\n')}\n${names}`,
    fnspec: compile(specs.map((spec) => ({ ...spec, constants: fixed }))).code.replace(
      /export default [^]*/,
      names,
    ),
    'new Function': list(
      specs
        .map(writeIn)
        .map(
          ({ args, body }) =>
            `new Function(${JSON.stringify(args.join())}, ${JSON.stringify(body.join('\n'))})`,
        ),
    ),
    closure: list(
      specs.map(
        (spec) =>
          `((${Object.keys(fixed)}) => ${handWritten({ ...spec, args: open(spec) })})(${Object.values(fixed)})`,
      ),
    ),
  }
}

const LOOP = `const [fn] = (await import(process.argv[2])).default
  function loop(times) { let sum = 0; for (let n = 0; n < times; n++) sum += fn(n & 1023, n & 7); return sum }
  loop(1e6)
  const started = performance.now()
  const sum = loop(${CALLS})
  console.log(JSON.stringify({ workMs: performance.now() - started, sum }))`

const START = `const started = performance.now()
  const sum = (await import(process.argv[2])).default.reduce((total, fn) => total + fn(12, 3), 0)
  console.log(JSON.stringify({ workMs: performance.now() - started, sum }))`

function race(script, modules) {
  const root = write('calls', {
    'main.js': script,
    ...Object.fromEntries(Object.values(modules).map((code, index) => [`v${index}.js`, code])),
  })
  const times = inTurn(
    Object.fromEntries(
      Object.keys(modules).map((name, index) => [
        name,
        () => run(root, 'main.js', `./v${index}.js`),
      ]),
    ),
    ROUNDS * 3,
  )
  for (const { sum } of Object.values(times)) assert.equal(sum, times.fnspec.sum)
  return times
}

export function calls() {
  const columns = [
    race(LOOP, variants([specOf(3)])),
    race(LOOP, variants([specOf(3)], { quantity: 4 })),
    race(START, variants(range(2000).map(specOf))),
  ]
  const cell = (times, name, text) =>
    `${text(times[name].workMs)} (${ratioOf(times[name], times['hand-written'], 'workMs').toFixed(2)})`
  const perCall = (ms) => `${((ms * 1e6) / CALLS).toFixed(2)} ns`
  table('Calls, and their ratio to hand-written', [
    ['', 'one call', 'with a fixed argument', 'loading and calling 2,000 functions'],
    ...Object.keys(columns[0]).map((name) => [
      name,
      cell(columns[0], name, perCall),
      cell(columns[1], name, perCall),
      cell(columns[2], name, (ms) => `${ms.toFixed(1)} ms`),
    ]),
  ])
}
