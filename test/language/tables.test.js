import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compileWith, loadWith, problemsWith } from '../support/documents.js'
import { check } from '../support/programs.js'

const CLEAN = [
  'id,code,unitPrice,active,note,formula',
  'tea,007,1.5,true,"Größe, ""groß""\nsecond line",unitPrice * 2',
  'milk,1e3,-1200.25,false,,"Math.max(unitPrice, 1)"',
  '',
].join('\n')
const columns = { unitPrice: 'number', active: 'boolean', id: 'string', code: 'string' }
const USES = {
  rows: { name: '{{id}}', expression: '[code, unitPrice, active, note]', each: './t.csv', columns },
  'a document': {
    document: './t.csv',
    columns,
    rules: [{ at: '$[*].formula', as: 'expression', context: ['unitPrice', 'note'] }],
  },
}

const delimited = (sign) => CLEAN.replace(/,(?! )/g, sign)
const withHeader = (header) => CLEAN.replace(/.*/, header)

test('a table is a list of rows, of text unless a column has a type', async () => {
  const { tea, milk } = await loadWith(USES.rows, { 't.csv': CLEAN })
  expect([tea(), milk()]).toEqual([
    ['007', 1.5, true, 'Größe, "groß"\nsecond line'],
    ['1e3', -1200.25, false, ''],
  ])
  const { default: rows } = await loadWith(USES['a document'], { 't.csv': CLEAN })
  expect(rows.map((row) => [row.code, row.formula(row)])).toEqual([
    ['007', 3],
    ['1e3', 1],
  ])
})

describe.each(Object.entries(USES))('as %s, the result is the same with', (_, spec) => {
  test.each([
    ['semicolons', delimited(';')],
    ['tabs', delimited('\t')],
    ['a `sep=` line', `sep=|\r\n${delimited('|')}`],
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['a byte-order mark and `sep=`', `\uFEFFsep=;\n${delimited(';')}`],
    ['UTF-16', Buffer.from(`\uFEFF${delimited('\t')}`, 'utf16le')],
    ['UTF-16, big end first', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line end', CLEAN.trimEnd()],
    ['empty rows', `\n,,,,,\n${CLEAN.replace('\nmilk', '\n\n , ,,,,\nmilk')},,,,,\n\n`],
    ['empty columns at the end', CLEAN.replace(/(formula|2|\)")\n/g, '$1,,\n')],
    ['an empty column at the start', CLEAN.replace(/^(id|tea|milk)/gm, ',$1')],
    ['a title', `Price list,,,,,\nSpring 2026\n\n${CLEAN}`],
    ['a title with a comma', `Prices, in euros\n${delimited(';')}`],
    ['spaces in the header', withHeader(' id ,code , unitPrice,active,note,formula ')],
    ['another letter case', withHeader('ID,Code,Unit Price,ACTIVE,Note,Formula')],
    ['quotes around the header', withHeader('"id","code","unitPrice","active","note","formula"')],
    ['a space after each comma', delimited(', ')],
    ['decimal commas', delimited(';').replace('1.5', '1,5').replace('-1200.25', '-1.200,25')],
    ['quoted decimal commas', CLEAN.replace('1.5', '"1,5"').replace('-1200.25', '"-1200,25"')],
    ['grouped thousands', CLEAN.replace('-1200.25', '"-1,200.25"')],
    ['TRUE', CLEAN.replace('true', 'TRUE').replace('false', 'False')],
  ])('%s', (_name, saved) => {
    const { code, warnings } = compileWith(spec, { 't.csv': saved })
    expect(warnings).toEqual([])
    expect(code).toBe(compileWith(spec, { 't.csv': CLEAN }).code)
  })
})

test('any cells come back as they were written, with their positions', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\né😀') })
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 })
  check(
    fc.property(rows, fc.constantFrom(...',;\t'), fc.boolean(), (cells, sign, quotesAll) => {
      const quote = (text) =>
        quotesAll || /^"|\n/.test(text) || text.includes(sign)
          ? `"${text.replaceAll('"', '""')}"`
          : text
      const objects = cells.map(([a, b], at) => ({
        a,
        f: at === cells.length - 1 ? '"é" + typo' : '1',
        b,
        end: 'x',
      }))
      const lines = [Object.keys(objects[0]), ...objects.map(Object.values)]
      const csv = lines.map((line) => line.map(quote).join(sign)).join('\r\n')
      const specFor = (document) => ({ document, rules: [{ at: '$[*].f', as: 'expression' }] })
      expect(compileWith(specFor('t.csv'), { 't.csv': csv }).code).toBe(
        compileWith(specFor('t.json'), { 't.json': objects }).code,
      )
      expect(problemsWith(specFor('t.csv'), { 't.csv': csv }).at(-1)).toMatch(
        /^unknown-name at typo/,
      )
    }),
    200,
  )
})

test.each([
  ['id,n\na,"1,200"', 'ambiguous-number at "1,200"'],
  ['id;n\na;1,200', 'ambiguous-number at 1,200'],
  ['id;n\na;1.200\nb;0,5', 'ambiguous-number at 1.200'],
  ['id\tn\tprice\na\t1.200\t0,5', 'ambiguous-number at 1.200\t0,5'],
  ['id,n\na,=A1*2', 'spreadsheet-formula at =A1*2'],
  ['id,n\na,#REF!', 'spreadsheet-formula at #REF!'],
  ['id,n\na,5%', 'invalid-cell at 5%'],
  ['id,n\na,0x10', 'invalid-cell at 0x10'],
  ['id,n\na,9007199254740993', 'inexact-number at 9007199254740993'],
  ['id,n\na,1,5', 'invalid-table at 5'],
  ['id,n\n"a,1\nb,2', 'invalid-table at "a,1'],
  ['id,n,n\na,1,2', 'invalid-table at n'],
  ['```csv\nid,n\na,1\n```', 'invalid-table at ```csv'],
  ['\n\n', 'invalid-table at '],
  ['id,,n\na,lost,1', 'ignored-cells at lost,1'],
  ['id,count\na,1', 'unknown-column'],
  [
    Buffer.from('id,n\nGröße,1', 'latin1'),
    expect.stringMatching(/^unsupported-encoding at \uFFFD/),
  ],
])('%j gets a message', (csv, problem) => {
  const spec = { name: '{{id}}', expression: 'n', each: 't.csv', columns: { n: 'number' } }
  expect(problemsWith(spec, { 't.csv': csv })).toEqual([problem])
})

test.each([
  ['f\n=A1*2', 'spreadsheet-formula at =A1*2'],
  ['f\n#NAME?', 'spreadsheet-formula at #NAME?'],
  ['id;f\na;n * 0,9', expect.stringMatching(/^decimal-comma at 0?,9/)],
  ['id,f\na,"""x"" +\n""y"" + typo"', 'unknown-name at typo"'],
])('the code in %j gets a message', (csv, problem) => {
  const spec = { document: 't.csv', rules: [{ at: '$[*].f', as: 'expression', args: 'n' }] }
  expect(problemsWith(spec, { 't.csv': csv })).toEqual([problem])
})

test('a column that looks numeric gets a warning only if the code uses it without a type', () => {
  const files = { 't.tsv': 'id\trate\tzip\tok\na\t0.5\t007\tFALSE\n' }
  const problems = (expression, types) =>
    problemsWith({ name: '{{id}}', expression, each: 't.tsv', columns: types }, files)
  expect(problems('id')).toEqual([])
  expect(problems('zip', { zip: 'string' })).toEqual([])
  expect(problems('rate + 1')).toEqual(['untyped-column at 0.5\t007\tFALSE'])
  expect(problems('ok ? 1 : 2')).toEqual(['untyped-column at FALSE'])
})

test('code that spells a column in another way gets a warning, unless the spec renames it', () => {
  const files = { 't.csv': 'Unit Name,Max,f\nkg,a,Math.max(row.unitName.length)' }
  const spec = { document: 't.csv', rules: [{ at: '$[*].f', as: 'expression', args: 'row' }] }
  expect(problemsWith(spec, files)).toEqual(['column-spelling at Unit Name,Max,f'])
  expect(problemsWith({ ...spec, columns: { unitName: 'string' } }, files)).toEqual([])
})

test('an empty cell with a type takes a constant in a family, and is null in a document', async () => {
  const files = { 't.csv': 'id,n,f\na,,1' }
  const typed = { columns: { n: 'number' } }
  const family = { name: '{{id}}', expression: 'n', constants: { n: 9 }, each: 't.csv', ...typed }
  expect((await loadWith(family, files)).a()).toBe(9)
  const document = { document: 't.csv', rules: [{ at: '$[*].f', as: 'expression' }], ...typed }
  expect((await loadWith(document, files)).default[0].n).toBe(null)
})

test('what no rule takes stays text', async () => {
  const { default: rows } = await loadWith(
    { document: 't.csv', rules: [{ at: '$[*].f', as: 'expression' }] },
    { 't.csv': '__proto__,constructor,f\n${a}`,=A1*2,1' },
  )
  expect(Object.entries(rows[0]).slice(0, 2)).toEqual([
    ['__proto__', '${a}`'],
    ['constructor', '=A1*2'],
  ])
})

const rowsOf = async (csv, keys) =>
  (await loadWith({ document: 't.csv', rules: [], ...keys }, { 't.csv': csv })).default

test.each([
  ['name\nalpha\nbeta; gamma\ndelta', ['alpha', 'beta; gamma', 'delta']],
  ['name\nalpha, beta', ['alpha, beta']],
  ['name\nalpha\nname, first\ndelta', ['alpha', 'name, first', 'delta']],
  ['name,code\na,x; y\nb,x; z', ['a', 'b']],
  ['name;Price, EUR;n\na;1,5;2', ['a']],
])('no row of %j is taken for its header', async (csv, names) => {
  for (const keys of [{}, { columns: { name: 'string' } }]) {
    expect((await rowsOf(csv, keys)).map(({ name }) => name)).toEqual(names)
    expect(problemsWith({ document: 't.csv', rules: [], ...keys }, { 't.csv': csv })).toEqual([])
  }
})

test.each([
  ['Name;Price, EUR\ntea;1,5', 'ambiguous-delimiter at Name;Price, EUR'],
  ['Name;Price, EUR, net\ntea;1,5', 'ambiguous-delimiter at Name;Price, EUR, net'],
  ['name\na; b\nc; d', 'ignored-cells at name'],
])('where the spec names no column, the guess for %j gets a message', (csv, problem) => {
  expect(problemsWith({ document: 't.csv', rules: [] }, { 't.csv': csv })).toEqual([problem])
})

describe('`header`', () => {
  test.each(Object.entries(USES))('stands for the first row, as %s', (_, spec) => {
    const [first] = CLEAN.split('\n')
    for (const csv of [CLEAN, delimited(';'), delimited('\t'), delimited(', ')]) {
      const headless = { 't.csv': csv.replace(/.*\n/, '') }
      const { code, warnings } = compileWith({ ...spec, header: first.split(',') }, headless)
      expect([code, warnings]).toEqual([compileWith(spec, { 't.csv': CLEAN }).code, []])
    }
  })

  test.each([
    ['a, b\nc', ['x'], [{ x: 'a, b' }, { x: 'c' }]],
    [
      'a;f(1,2,3)\nb;4',
      ['x', 'y'],
      [
        { x: 'a', y: 'f(1,2,3)' },
        { x: 'b', y: '4' },
      ],
    ],
    ['a,b,c', ['x', '', 'z'], [{ x: 'a', z: 'c' }]],
  ])('reads %j with %j', async (csv, header, rows) => {
    expect(await rowsOf(csv, { header })).toEqual(rows)
  })

  test.each([
    ['a,b,c', ['x', 'y'], 'invalid-table at c'],
    ['a;1,5', ['x', 'y'], 'ambiguous-delimiter at a;1,5'],
    ['X,Y\na,b', ['x', 'y'], 'header-as-row at X,Y'],
    ['Prices\na,b', ['x', 'y'], 'header-as-row at Prices'],
    ['', ['x'], 'invalid-table at '],
    ['a,b', ['x', 'x'], 'invalid-table'],
  ])('%j with %j gets a message', (csv, header, problem) => {
    const spec = { document: 't.csv', rules: [], header }
    expect(problemsWith(spec, { 't.csv': csv })).toEqual([problem])
  })
})
