import { FnspecError, compile, transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { textAt } from '../support/project.js'
import { asFile, asMacro, diagnosticsOf, runtimeDiagnostics } from '../support/ways.js'

const f = (spec) => ({ name: 'f', ...spec })

/** A spec, the one code that it gets, the text that this points at, and part of the message or hint. */
const CASES = [
  [
    f({ body: '', allow: ['unknown-nmae'] }),
    'invalid-allow',
    'unknown-nmae',
    'Did you mean `unknown-name`?',
  ],
  [f({ body: '', allow: ['syntax-error'] }), 'invalid-allow', 'syntax-error', 'is an error'],
  [f({ body: '', examples: [{ row: { a: 1 } }] }), 'no-such-row', '"row"', 'no `each`'],
  [
    f({ body: '', each: [{ a: '1' }], examples: [{ row: { a: 1 } }] }),
    'no-such-row',
    '"row"',
    'these values',
  ],
  [
    f({ body: '', each: [{ unit: 1 }], examples: [{ row: { unti: 1 } }] }),
    'no-such-row',
    '"row"',
    '`unit`',
  ],
  [f({ body: '', examples: [{ within: 1 }] }), 'missing-key', '"within"', '`returns`'],
  [f({ body: '', examples: [{ returns: 1, within: -1 }] }), 'wrong-type', '-1', 'from 0 up'],
  [f({ body: '', examples: [{ returns: 1, within: '1' }] }), 'wrong-type', '"1"', 'a number'],
  [f({ body: '', arg: [] }), 'unknown-key', '"arg"', 'Did you mean `args`?'],
  [f({ Body: '' }), 'unknown-key', '"Body"', 'Did you mean `body`?'],
  [f({ body: '', params: [] }), 'unknown-key', '"params"', 'Did you mean `args`?'],
  [{ body: '' }, 'missing-key', '{', '`name`'],
  [f({}), 'missing-key', '{', 'none of `body`, `expression`, `function`'],
  [f({ body: '', expression: '1' }), 'conflicting-keys', '"expression"', 'Keep one'],
  [f({ body: 5 }), 'wrong-type', '5', 'a string or a list of strings'],
  [f({ body: '', async: 'true' }), 'wrong-type', '"true"', 'true or false'],
  [f({ body: '', language: 'python' }), 'wrong-type', '"python"', '"js" or "ts"'],
  [{ name: 'my name', body: '' }, 'invalid-name', 'my name', 'letters, digits'],
  [{ name: 'a(){}; other(); function b', body: '' }, 'invalid-name', 'a(){}', 'letters, digits'],
  [{ name: 'default', body: '' }, 'invalid-name', 'default', 'default export'],
  [f({ body: '', constants: { 'a-b': 1 } }), 'invalid-name', '"a-b"', 'like a variable'],
  [[f({ body: '' }), f({ expression: '2' })], 'duplicate-name', 'f"', 'already the name'],
  [
    { name: '{{id}}', body: '', each: [{ id: 'ok' }, { id: '2nd' }] },
    'invalid-name',
    '"2nd"',
    'digit',
  ],
  [
    { name: '{{id}}', body: '', each: [{ id: 'a' }, { id: 'b' }, { id: 'a', n: 1 }] },
    'duplicate-name',
    '"a",',
    'already',
  ],
  [
    { name: '{{id}}', body: '', each: [{ id: 'a' }, { Id: 'b' }] },
    'invalid-placeholder',
    '{',
    'Row 2 has no column `id`',
  ],

  [f({ body: ['const a = "\\t"', 'return a +* 2'] }), 'syntax-error', '* 2', 'Unexpected token'],
  [f({ body: 'const a = "é\\n"\nreturn a b' }), 'syntax-error', ' b', 'semicolon'],
  [f({ args: ['total'], body: 'let total = 0' }), 'syntax-error', 'total = 0', 'share one scope'],
  [f({ body: 'return (n) => { const n = 1 }' }), 'syntax-error', 'n = 1', 'share one scope'],
  [f({ args: ['a', 'a '], body: '' }), 'syntax-error', 'a "', 'share one scope'],
  [f({ body: 'return /(?<a/' }), 'syntax-error', '/(?<a/', 'Invalid regular expression'],
  [f({ body: 'await fetch("/")' }), 'syntax-error', '', '"async": true'],
  [f({ body: 'yield 1' }), 'syntax-error', 'yield', '"generator": true'],
  [f({ args: ['o'], body: 'with (o) {}' }), 'syntax-error', 'with', '"sloppy": true'],
  [f({ expression: 'return 1' }), 'syntax-error', 'return', 'Statements go in `body`'],
  [f({ body: 'if (true) {' }), 'syntax-error', '"', 'ends too early'],
  [f({ body: '', returns: 'Array<' }), 'syntax-error', '', 'TypeScript type'],
  [f({ body: '', decorators: ['a b'] }), 'syntax-error', 'b', ''],
  [f({ body: '}; other(); function x() {' }), 'unbalanced-code', '}; other', 'ends the body early'],
  [f({ body: '}, other(), function () {' }), 'unbalanced-code', '}, other', 'ends the body early'],
  [
    f({ expression: '1), other(), (2' }),
    'unbalanced-code',
    '), other',
    'ends the expression early',
  ],
  [
    f({ expression: '1); other(); (2' }),
    'unbalanced-code',
    '); other',
    'ends the expression early',
  ],
  [f({ args: ['a) {} function x(b'], body: '' }), 'unbalanced-code', '', 'argument list'],
  [f({ args: ['a) {}, function (b'], body: '' }), 'unbalanced-code', ') {},', 'argument list'],
  [f({ body: '', returns: 'void {}, function ()' }), 'unbalanced-code', '', 'return type'],
  [f({ body: 'const n: number = 1' }), 'typescript-in-javascript', ': number', '"language": "ts"'],
  [
    f({ args: ['name'], body: "return f'Hi {name}'" }),
    'python-in-javascript',
    "'Hi",
    '`Hi ${name}`',
  ],
  [
    f({ args: ['x'], body: ['if x > 0:', '  return x'] }),
    'python-in-javascript',
    'x > 0',
    'braces',
  ],
  [f({ language: 'ts', body: 'enum A { B }' }), 'non-erasable-typescript', 'enum', 'an object'],
  [f({ body: '', imports: ['other()'] }), 'invalid-import', 'other', 'import {'],
  [
    f({ sloppy: true, body: 'return arguments.callee' }),
    'cannot-lower',
    'arguments',
    'by its name',
  ],

  [
    f({ args: ['price'], expression: '2 * pirce' }),
    'unknown-name',
    'pirce',
    'Did you mean `price`?',
  ],
  [
    {
      name: '{{id}}',
      expression: 'status',
      each: [
        { id: 'a', status: 1 },
        { id: 'b', Status: 2 },
      ],
    },
    'missing-column',
    '{',
    'Is `Status` meant',
  ],
  [f({ expression: 'True' }), 'unknown-name', 'True', '`true`'],
  [f({ constants: { k: 1 }, body: '[k] = [2]' }), 'read-only-name', 'k]', 'a constant'],
  [f({ constants: { c: { a: 1 } }, body: 'c.a++' }), 'read-only-name', 'c.a++', 'a constant'],
  [
    f({ args: ['{ a }'], constants: { a: 1 }, body: '' }),
    'unfixable-argument',
    'a }',
    'destructuring',
  ],
]

describe.each(CASES.map(([spec, ...rest]) => [JSON.stringify(spec), spec, ...rest]))(
  '%s',
  (_title, spec, code, at, words) => {
    function expectAt(text, diagnostics) {
      expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code])
      expect(textAt(text, diagnostics[0]).slice(0, at.length)).toBe(at)
      expect(`${diagnostics[0].message} ${diagnostics[0].hint}`).toContain(words)
    }

    test('in a file', () =>
      expectAt(
        asFile(spec),
        diagnosticsOf(() => compile(asFile(spec))),
      ))
    test('in a macro', () =>
      expectAt(
        asMacro(spec),
        diagnosticsOf(() => transform(asMacro(spec), { filename: 'main.js' })),
      ))
    test('at run time', () => {
      const diagnostics = runtimeDiagnostics(spec)
      expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code])
      expect(`${diagnostics[0].message} ${diagnostics[0].hint}`).toContain(words)
    })
  },
)

test('a comment opened in an argument is not closed by the body', () => {
  const codes = diagnosticsOf(() => compile(f({ args: ['/*'], body: '*/){' }))).map(
    ({ code }) => code,
  )
  expect(codes).toEqual(['syntax-error', 'syntax-error'])
})

test('one error lists every problem, each with its place, frame and hint', () => {
  const text =
    '[\n  { "name": "a", "body": "return 1 +" , "bdoy": "" },\n  { "name": "b", "name": "c", "expression": "totl" }\n]'
  expect(() => compile(text, { filename: 'rules.fnspec.json' })).toThrow(FnspecError)
  expect(() => compile(text, { filename: 'rules.fnspec.json' }))
    .toThrowErrorMatchingInlineSnapshot(`
      [FnspecError: rules.fnspec.json:2:37: error: The body ends too early. [syntax-error]
        1 | [
      > 2 |   { "name": "a", "body": "return 1 +" , "bdoy": "" },
          |                                     ^
        3 |   { "name": "b", "name": "c", "expression": "totl" }
        hint: A body is the statements of a JavaScript function, without the braces around them.

      rules.fnspec.json:2:41: error: Unknown key \`bdoy\`. [unknown-key]
        1 | [
      > 2 |   { "name": "a", "body": "return 1 +" , "bdoy": "" },
          |                                         ^
        3 |   { "name": "b", "name": "c", "expression": "totl" }
        hint: Did you mean \`body\`?

      rules.fnspec.json:3:18: error: The key \`name\` is given twice. [duplicate-key]
        2 |   { "name": "a", "body": "return 1 +" , "bdoy": "" },
      > 3 |   { "name": "b", "name": "c", "expression": "totl" }
          |                  ^
        4 | ]
        hint: Remove one of them.

      rules.fnspec.json:3:46: warning: \`totl\` is not defined. [unknown-name]
        2 |   { "name": "a", "body": "return 1 +" , "bdoy": "" },
      > 3 |   { "name": "b", "name": "c", "expression": "totl" }
          |                                              ^
        4 | ]
        hint: Add it to \`args\`, \`context\`, \`constants\` or \`imports\`. If it is a global, list it in the \`globals\` option.]
    `)
})

test('a diagnostic is plain data', () => {
  const [diagnostic] = compile('{ "name": "f", "expression": "nope" }', {
    filename: 'f.fnspec.json',
  }).warnings
  expect(JSON.parse(JSON.stringify(diagnostic))).toEqual({
    code: 'unknown-name',
    severity: 'warning',
    message: '`nope` is not defined.',
    file: 'f.fnspec.json',
    line: 1,
    column: 31,
    hint: expect.stringContaining('`globals`'),
  })
})

test('listed globals and `typeof` guards get no warning', () => {
  expect(
    compile(f({ expression: '[chrome_api, typeof other, window, process]' }), {
      globals: ['chrome_api'],
    }).warnings,
  ).toEqual([])
})

test.each([
  [f({ body: '', imports: ["import { a } from 'a'"] }), 'scope'],
  [f({ expression: 'import.meta.url' }), 'scope'],
  [{ name: '{{id}}', body: '', each: './rows.json' }, 'as a list'],
])('run time refuses what needs a module: %j', (spec, hint) => {
  expect(runtimeDiagnostics(spec)).toMatchObject([
    { code: 'unavailable-at-run-time', hint: expect.stringContaining(hint) },
  ])
})

test('a value that is not data is named with its path', () => {
  expect(runtimeDiagnostics(f({ body: '', constants: { when: new Date() } }))).toMatchObject([
    { code: 'not-data', message: "In constants.when: A spec can't hold an instance of Date." },
  ])
})
