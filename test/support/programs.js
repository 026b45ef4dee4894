import fc from 'fast-check'

/** Seeded, so that a failure is the same everywhere. Set SEED and RUNS to search further. */
export const SEEDED = {
  seed: Number(process.env.SEED ?? 20261221),
  runs: (usual) => Number(process.env.RUNS ?? usual),
}

export function check(property, runs) {
  return fc.assert(property, { seed: SEEDED.seed, numRuns: SEEDED.runs(runs) })
}

/** Fills each `_` of one of the `forms` from `parts`, by the letter after it. */
function fromForms(forms, parts) {
  return fc.oneof(
    ...forms.map((form) => {
      const [first, ...rest] = form.split(/_([A-Z])/)
      const holes = rest.filter((_, index) => index % 2 === 0).map((letter) => parts[letter])
      return fc
        .tuple(...holes)
        .map((values) =>
          values.reduce((text, value, index) => text + value + rest[index * 2 + 1], first),
        )
    }),
  )
}

const EXPRESSIONS = [
  '_E + _E',
  '_E-_E',
  '_N ** _N',
  '- _E',
  '!_E',
  'typeof _N',
  'typeof(_N)',
  '(_E, _E)',
  '(_E ? _E : _E)',
  '(_E ?? _E)',
  '[_E, _E]',
  '({ _N })',
  '({ a: _E }).a',
  '({ [_N]: 1 })',
  '_N.length',
  '_N?.a',
  '_N.a',
  '_N.list[0]',
  '_N["a"]',
  '_N.toString()',
  '_N in {}',
  '`${_E}\n`',
  '((_N) => _E)(_E)',
  '((x = _N) => x)()',
  '(function _N() { return typeof _N })()',
  '(class { x = _E; static y = _N }).y',
  'new Array(_E, _E)',
  '/\\d/.test(_E)',
  '(() => { _S })()',
]
const STATEMENTS = [
  'log(_E)',
  'log(_E) // note',
  '_N',
  '_N.length',
  'if (_E) { _S } else { _S }',
  'if (_E) _N\nelse log(1)',
  '{ let _N = _E; _S }',
  '{ const { _N = _E } = {}; _S }',
  'for (const _N of [1, 2]) { _S }',
  'try { _S } catch (_N) { log(typeof _N) }',
  'switch (_E) { case _N: _S }',
  '_S\n_S',
  '_S;_S',
  'a: { _S }',
  'return _E',
]

/** Function bodies over the names a, b and c that call `log`. Some of them are not valid. */
export function bodies({ expressions = [], statements = [], names = ['a', 'b', 'c'] } = {}) {
  const N = fc.constantFrom(...names)
  const leaf = fc.oneof(N, N, fc.constantFrom('1', '"s"', 'null', '2.5'))
  const level = (E, S) => ({
    E: fc.oneof(leaf, fromForms([...EXPRESSIONS, ...expressions], { N, E, S })),
    S: fromForms([...STATEMENTS, ...statements], { N, E, S }),
  })
  let parts = { E: leaf, S: leaf.map((value) => `log(${value})`) }
  for (let depth = 0; depth < 3; depth++) parts = level(parts.E, parts.S)
  return fc.array(parts.S, { minLength: 1, maxLength: 3 }).map((list) => list.join('\n'))
}

/** All that can be seen of a call: what it logs, and what it returns or the class of what it throws. */
export function observe(call) {
  const describe = (value) =>
    JSON.stringify(value, (_, item) =>
      typeof item === 'function'
        ? 'function'
        : item === globalThis
          ? 'global'
          : typeof item === 'number' && (Object.is(item, -0) || !Number.isFinite(item))
            ? `${1 / item}`
            : item,
    )
  const logged = []
  // The text of a function differs, with its constants written in.
  const { toString } = Function.prototype
  Object.assign(Function.prototype, { toString: () => 'function' })
  try {
    return [logged, describe(call((value) => void logged.push(describe(value))))]
  } catch (error) {
    return [logged, error.name]
  } finally {
    Object.assign(Function.prototype, { toString })
  }
}

export function tryFunction(...args) {
  try {
    return new Function(...args)
  } catch {
    return undefined
  }
}
