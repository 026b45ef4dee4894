import { gzipSync } from 'node:zlib'
import { transform } from 'esbuild'
import fc from 'fast-check'
import { compile } from 'fnspec/compiler'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { SEEDED, bodies, check, observe, tryFunction } from '../support/programs.js'
import { createProject, succeed } from '../support/project.js'
import { FILE, MAKER, bodiesOf, library, options, record, use } from '../support/recording.js'

const PARAMETERS = 'log, o, p1'

/** A bundled library's `Function`, with these bodies recorded. It gives nothing for a miss. */
async function makerFor(recorded, bundler, config, open) {
  const project = createProject({
    ...library('maker', 'export const make = (...texts) => new Function(...texts)', {
      type: 'module',
    }),
    'main.js': "export { make } from 'maker'",
    [FILE]: recorded.map((body, index) => ({
      name: `entry${index}`,
      'x-package': 'maker',
      'x-open': open?.(body, index),
      sloppy: true,
      args: PARAMETERS,
      body,
    })),
  })
  expect((await BUNDLERS[bundler].build(project, { options, minify: true, config })).errors).toBe(
    '',
  )
  const { make } = await project.import('dist/main.js')
  return (body, parameters = PARAMETERS) => {
    const reported = vi.spyOn(console, 'error').mockImplementation(() => {})
    try {
      return make(parameters, body)
    } catch (error) {
      if (error.name !== 'EvalError') throw error
      return undefined
    } finally {
      reported.mockRestore()
    }
  }
}

function outcomeOf(fn) {
  const globals = new Set(Object.keys(globalThis))
  const outcome = observe((log) =>
    fn(log, { line1: 'one', line2: 'two', v1: 'mine', 1: 'first' }, 4),
  )
  for (const key of Object.keys(globalThis)) if (!globals.has(key)) delete globalThis[key]
  return outcome
}

const SAME = [
  ['return p1+1', ' /* note */ return p1\n  + 1 // more'],
  ['if(o){log(1)}else{return}', 'if (o)\n{\n  log(1)\n}\nelse\n{\n  return\n}'],
  ['log(o)\nlog(p1)', 'log( o ) /*\n*/ log( p1 )'],
  ['let n = 0; ++n; return n', 'let n = 0;\n++n;\nreturn n'],
  ['const v1 = 1, v2 = 2; return [v1, v2]', 'const v2 = 1, v10 = 2; return [v2, v10]'],
  ['const line1 = o.line1; return line1', 'const line7 = o.line1; return line7'],
  [
    'var arg0Wired = p1; x1: for (;;) break x1; return arg0Wired',
    'var arg3Wired = p1; x2: for (;;) break x2; return arg3Wired',
  ],
  ['return [0, 0, 0, 0, 0, 1 / 0]', 'return [-5, 1.5e-7, 0xff, .5, 1e999, 1 / -0]'],
  ['return 2 ** p1 + 1..toFixed(1)', 'return 3 ** p1 + 2..toFixed(2)'],
  ['return `a${1}b${{ k: 2 }.k}`', 'return `a${ 3 }b${ { k : 4 }.k }`'],
  ['return p1 / 2 + /[/]1/.source.length', 'return p1/3+/[/]1/.source.length'],
  [
    'with (new Proxy(o, { has: () => true })) return [v1, 0]',
    'with (new Proxy(o, { has: () => true })) return [v1, 5]',
  ],
  ['return (function f1() { return f1.name })()', 'return (function f2() { return f2.name })()'],
  [
    '"use strict"; return [g1.name, this]; function g1() {}',
    '"use strict"; return [g5.name, this]; function g5() {}',
  ],
  [
    'let h1 = () => h2 = () => 1, h2; return [h1.name, h1().name]',
    'let h3 = () => h1 = () => 2, h1; return [h3.name, h3().name]',
  ],
]

const DIFFERENT = [
  ['return o.line1', 'return o.line2'],
  ['return o?.line1', 'return o?.line2'],
  ['return { line1: 1 }', 'return { line2: 1 }'],
  ['return { 1: p1 }', 'return { 2: p1 }'],
  ['const { line1 } = o; return line1', 'const { line2 } = o; return line2'],
  ['return Int8Array.name', 'return Int16Array.name'],
  ['var v1 = 0; with (o) return v1', 'var v2 = 0; with (o) return v2'],
  ['let v1 = 1; { let v2 = 2; return v1 }', 'let v1 = 1; { let v1 = 2; return v1 }'],
  [
    'return class C1 { static own = this.name }.own',
    'return class C2 { static own = this.name }.own',
  ],
  ['return "a 1"', 'return "a 2"'],
  ['return "// b"', 'return "//  b"'],
  ['return `c 1${p1}`', 'return `c  1${p1}`'],
  ['return /d 1/.source', 'return /d 2/.source'],
  ['if (o) /e 1/.test(log)', 'if (o) /e  1/.test(log)'],
  ['return p1', 'return\np1'],
  ['log(p1)\nlog(o)', 'log(p1) log(o)'],
  ['let n = 1; n\n++\np1; return p1', 'let n = 1; n++\np1; return p1'],
  ['return p1 + +o', 'return p1 ++o'],
  ['return 2 ** 2', 'return -2 ** 2'],
  ['return 1 .toFixed()', 'return -1 .toFixed()'],
  ['var of = 3, v = of\n1; return v', 'var of = 3, v = of\n-1; return v'],
  ['"use strict"; return 10', '"use strict"; return 010'],
  ['return typeof 1', 'return typeof 1n'],
  ['return 1 < !--p1', 'return 1 <!--p1'],
  ['return p1 --> 0', 'return p1\n--> 0'],
  ['return o', 'return o /*'],
]

const SAME_IF_OPEN = [
  ['return "a"', "return 'it\\'s \"b\"'"],
  ['return ["a"]', String.raw`return ["\n\t\b\f\v\0\x41\u0042\u{1F600}\u{00043}\q\\\ud800"]`],
  ['return ("a")', 'return ("one \\\ntwo \\\r\nthree\u2028")'],
  ['return o["line1"] + "a".length', 'return o["line2"] + "// b".length'],
  ['return { ["a"]: "b", "c": 1 }', 'return { ["__proto__"]: "", "c": 2 }'],
  ['return `a${p1}b${`c`}`', 'return `one\r\n${p1}\\${}\\`${``}$`'],
  ['return String.raw`a${"b"}`', 'return String.raw`a${"c"}`'],
  ['"use strict"; return [this, "a"]', '"use strict"; return [this, "b"]'],
  ['log(1); "a"; return this', 'log(1); "use strict"; return this'],
  ['switch ("a") { case"b": return 1 }', 'switch ("c") { case"c": return 1 }'],
  ['log(p1)\n"a".length', 'log(p1)\n"b".length'],
  ['const f1 = () => "a"; return [f1.name, f1()]', 'const f2 = () => "b"; return [f2.name, f2()]'],
  [
    'with (new Proxy(o, { has: () => true })) return [v1, "a"]',
    'with (new Proxy(o, { has: () => true })) return [v1, "b"]',
  ],
]

const DIFFERENT_IF_OPEN = [
  ['"use loose"; return this', '"use strict"; return this'],
  ['return { "a": o }', 'return { "__proto__": o }'],
  ['return new class { "a"() { log(1) } }', 'return new class { "constructor"() { log(1) } }'],
  ['const { "line1": a } = o; return a', 'const { "line2": a } = o; return a'],
  ['return String.raw`a`', 'return String.raw`b`'],
  ['return arguments["length"]', 'return arguments["callee"]'],
  ['return log["name"]', 'return log["caller"]'],
  ['return () => import("node:fs")', 'return () => import("node:os")'],
  ['return /a/.source + "b"', 'return /c/.source + "b"'],
  ['return 0, "a"', 'return 0, `a`'],
  ['return +"a"', 'return +"a\nb"'],
  ['return -"a"', String.raw`return -"\x4"`],
  ['return ~"a"', String.raw`return ~"\u{110000}"`],
  ['return !`a`', 'return !`\\01`'],
  ['log(o)\n"a"', 'log(o) "a"'],
]

const GENERATED = fc
  .sample(
    bodies({
      names: ['v1', 'v2', 'p1'],
      expressions: [
        'o.line1',
        '_E / 2',
        '-3',
        '({ 1: _E })[1]',
        '(() => 0).name',
        '(_N = () => 1).name',
        '(function _N() {}).name',
        '"v1 1"',
        '`a${_E}b`',
        'o["line1"]',
        '({ "k": _E })',
        'String.raw`\\n${_E}`',
      ],
      statements: [
        'with (o) { _S }',
        'var _N = _E',
        'let _N = _E\n_S',
        '_N++',
        '++_N',
        'log((function () { "use loose"; return this })())',
        '{ function _N() {} log(_N.name) }',
      ],
    }),
    { seed: SEEDED.seed, numRuns: 250 },
  )
  .map((body) => `var v1 = 1, v2 = 2; { ${body.replaceAll('const', 'let')} }`)
  .filter((body) => tryFunction(PARAMETERS, body))

describe('a call that is spelt otherwise', () => {
  let make
  beforeAll(async () => {
    make = await makerFor(
      [...SAME, ...DIFFERENT].map(([recorded]) => recorded),
      'vite',
    )
  })

  test.each(SAME)('finds %j', (_recorded, asked) => {
    expect(outcomeOf(make(asked))).toEqual(outcomeOf(tryFunction(PARAMETERS, asked)))
  })

  test.each(DIFFERENT)('is not taken for %j', (recorded, asked) => {
    expect([typeof make(recorded), make(asked)]).toEqual(['function', undefined])
  })

  test('has the text that the engine would give it, not one with holes for its numbers', () => {
    for (const body of ['return p1+1', 'return p1 + 2']) {
      expect(String(make(body))).toBe(String(tryFunction(PARAMETERS, body)))
    }
  })

  test('may number its parameters otherwise, but not hide code among them', () => {
    expect(make('return p2+3', 'log,o , p2 // last')(0, 0, 4)).toBe(7)
    expect(make('p1 return p1+1', 'log, o,')).toBeUndefined()
    expect(make('*/ return p1+1', `${PARAMETERS} /*`)).toBeUndefined()
  })
})

describe('a call with other strings', () => {
  const recorded = [...SAME_IF_OPEN, ...DIFFERENT_IF_OPEN].map(([body]) => body)
  let make, closed
  beforeAll(async () => {
    const config = { external: [/^node:/] }
    make = await makerFor(recorded, 'rollup', config, () => true)
    closed = await makerFor(recorded, 'rollup', config)
  })

  test.each(SAME_IF_OPEN)('finds %j, once that is open', (_recorded, asked) => {
    expect(outcomeOf(make(asked))).toEqual(outcomeOf(tryFunction(PARAMETERS, asked)))
    expect(closed(asked)).toBeUndefined()
  })

  test.each(DIFFERENT_IF_OPEN)('is never taken for %j', (body, asked) => {
    expect([typeof make(body), make(asked)]).toEqual(['function', undefined])
  })

  test('may differ only in those that the entry lists', async () => {
    const both = ['return ["a", "b"]', 'return ["c", "a"]']
    const some = await makerFor(both, 'esbuild', {}, () => ['"a"'])
    const results = ['"x", "b"', '"c", "y"', '"x", "y"'].map((pair) => some(`return [${pair}]`)?.())
    expect(results).toEqual([['x', 'b'], ['c', 'y'], undefined])
  })
})

test.each([
  ['closed', undefined],
  ['open', (body, index) => (index % 3 ? true : (body.match(/"[^"]*"|`\w*`/g)?.slice(-1) ?? []))],
])("mutated code with %s strings gets the engine's own result, or a miss", async (_, open) => {
  // Sloppy code that can't be lowered can't be recorded.
  const compiles = (body) => {
    try {
      return compile({ name: 'entry', sloppy: true, args: PARAMETERS, body })
    } catch {
      return false
    }
  }
  const pairs = [...SAME, ...DIFFERENT, ...SAME_IF_OPEN, ...DIFFERENT_IF_OPEN]
  const recorded = [...pairs.map(([body]) => body), ...GENERATED.filter(compiles)]
  // The other bundlers rename functions themselves, and tree shaking drops some errors.
  const make = await makerFor(recorded, 'rollup', { treeshake: false, external: [/^node:/] }, open)

  /** Replaces the match of `pattern` that `at` picks. */
  const replaceOne = (pattern, texts) =>
    fc.tuple(fc.nat(), fc.constantFrom(...texts)).map(([at, text]) => (code) => {
      const found = [...code.matchAll(pattern)]
      const match = found[at % found.length]
      return match
        ? code.slice(0, match.index) + text + code.slice(match.index + match[0].length)
        : code
    })
  const mutation = fc.oneof(
    replaceOne(/\s+|\b|(?=\W)/g, [
      ' ',
      '\n',
      '',
      '\u2028',
      '\u00a0',
      '/* 1 */',
      '/*\n*/',
      '// v1\n',
    ]),
    replaceOne(/\d+/g, [
      '0',
      '2',
      '7',
      '-1',
      '- 0',
      '1.5',
      '.5',
      '3.',
      '0x10',
      '1e3',
      '010',
      '1_0',
      '1n',
      '1e',
    ]),
    replaceOne(/(?<=["`}])[\w ]*(?=["`]|\$\{)/g, [
      ...'|line2|use strict|__proto__|caller|\'|"|`|${|${p1}|$|//|\n|\r\n|\u2028|é😀'.split('|'),
      ...String.raw`\ \\ \" \n \0 \01 \8 \x \x41 \u004 \u0041 \u{41} \u{} \u{110000}`.split(' '),
      '\\\n',
      '\\\r\n',
    ]),
    replaceOne(/[^]/g, ['', '/', '`', '"', '-', '+', ';', '.', '}', '\\', '1', 'v']),
    fc.tuple(fc.constantFrom(1, 2), fc.constantFrom(1, 2, 30)).map(
      ([from, to]) =>
        (code) =>
          code.replace(new RegExp(`\\b([a-zA-Z]+)${from}\\b`, 'g'), (name, stem) =>
            stem === 'p' ? name : stem + to,
          ),
    ),
  )

  const tally = { matched: 0, missed: 0 }
  check(
    fc.property(
      fc.constantFrom(...recorded),
      fc.array(mutation, { minLength: 1, maxLength: 3 }),
      (body, mutations) => {
        const asked = mutations.reduce((code, mutate) => mutate(code), body)
        const made = make(asked)
        if (asked !== body) tally[made ? 'matched' : 'missed']++
        if (!made) return
        const real = tryFunction(PARAMETERS, asked)
        expect(real, asked).toBeDefined()
        expect(outcomeOf(made), asked).toEqual(outcomeOf(real))
      },
    ),
    6000,
  )
  expect(Math.min(tally.matched, tally.missed)).toBeGreaterThan(SEEDED.runs(6000) / 10)
})

describe('entries that differ only in spelling', () => {
  const SPELLINGS = ['const v1 = 1; return v1 + "ONCE"', 'const v2=2;return v2+"ONCE" // two']

  test('are recorded once, and pass `--check`', async () => {
    const project = createProject({ ...MAKER, 'main.js': use(...SPELLINGS) })
    await succeed(record(project))
    expect(bodiesOf(project)).toEqual([SPELLINGS[0]])
    project.write({ 'main.js': use('const v3 = -3; return v3 + "ONCE"') })
    await succeed(record(project, '--check', '--', 'node', 'main.js'))
  })

  test('are bundled once, from a recording that has both', async () => {
    const project = createProject({
      ...MAKER,
      'main.js':
        "import make from 'maker'\nconsole.log(process.argv.slice(2).map((body) => make(body)()).join())",
      [FILE]: SPELLINGS.map((body, index) => ({
        name: `entry${index}`,
        'x-package': 'maker',
        args: 'a,b',
        body: `//# sourceURL=1\n${body}`,
      })),
    })
    await BUNDLERS.rollup.build(project, { options })
    expect(await project.run('dist/main.js', ...SPELLINGS)).toBe('1ONCE,2ONCE')
    expect(project.read('dist/main.js').match(/ONCE/g)).toHaveLength(1)
  })
})

test.each(['vite', 'webpack'])(
  '%s keeps the runtime small with a long entry, which brings the code that locates a miss',
  async (name) => {
    const body = `return "${'a'.repeat(200)}".length`
    const project = createProject({
      ...library('one', 'console.log(Function(process.argv[2])())'),
      'main.js': "import 'one'",
      [FILE]: [{ name: 'one', 'x-package': 'one', body }],
    })
    await BUNDLERS[name].build(project, { options, minify: true })
    expect(await project.run('dist/main.js', body)).toBe('200')

    const { code } = await transform(project.read('dist/main.js'), { minify: true, format: 'esm' })
    expect(code).toContain('first in')
    expect(gzipSync(code).length).toBeLessThan(3000)
  },
)

test.each(Object.keys(BUNDLERS))(
  '%s puts the runtime into a bundle once, and it is small',
  async (name) => {
    const names = ['one', 'two', 'three']
    const project = createProject({
      ...Object.assign(
        {},
        ...names.map((one) => library(one, 'console.log(Function("return " + process.argv[2])())')),
      ),
      'main.js': names.map((one) => `import '${one}'`).join('\n'),
      ...Object.fromEntries(
        names.map((one) => [`${one}/${FILE}`, [{ name: one, 'x-package': one, body: 'return 1' }]]),
      ),
    })
    await BUNDLERS[name].build(project, {
      options: { recorded: names.map((one) => `${one}/${FILE}`) },
      minify: true,
    })
    expect(await project.run('dist/main.js', '5')).toBe('5\n5\n5')

    const { code } = await transform(project.read('dist/main.js'), { minify: true, format: 'esm' })
    expect([code.match(/was not recorded/g).length, code.includes('nearest entry')]).toEqual([
      1,
      false,
    ])
    expect(gzipSync(code).length).toBeLessThan(3000)
  },
)
