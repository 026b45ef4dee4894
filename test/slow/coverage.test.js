import { expect, test } from 'vitest'
import { createProject, installed, succeed } from '../support/project.js'

const FILES = {
  'flow.yaml': [
    'called: |',
    '  if (n > 1) {',
    "    return 'never' // missed",
    '  }',
    '  return n',
    'folded: >',
    '  const a = n;',
    '  if (a) return a;',
    '  throw a // missed',
  ].join('\n'),
  'prices.csv': ['id,code', 'a,"const a = ""é""', 'if (n) return a', 'throw a // missed"'].join(
    '\n',
  ),
  'flow.fnspec.json': { document: './flow.yaml', rules: [{ at: '$.*', as: 'body', args: 'n' }] },
  'prices.fnspec.json': {
    document: './prices.csv',
    rules: [{ at: '$..code', as: 'body', args: 'n' }],
  },
  'rows.fnspec.yaml': [
    'name: ship{{id}}',
    'args: n',
    'each: [{ id: A, free: 0 }, { id: B, free: 5 }, { id: C, free: 9 }]',
    'body: |',
    '  if (n >= free) return 0',
    '  if (n > 0) return 5',
    '  throw n // missed',
  ].join('\n'),
  'main.js': `import flow from './flow.fnspec.json'
    import prices from './prices.fnspec.json'
    import { shipA, shipB } from './rows.fnspec.yaml'
    export function run(n) {
      if (n) return [flow.called(n), flow.folded(n), prices[0].code(n), shipA(n), shipB(n)]
      return 0 // missed
    }`,
  'main.test.js': "import { run } from './main.js'\ntest('runs', () => void run(1))",
}

/** Expects that the statements which never ran are on the lines that say so. */
function expectMissedLines(project) {
  const report = JSON.parse(project.read('coverage/coverage-final.json'))
  for (const name of ['flow.yaml', 'prices.csv', 'rows.fnspec.yaml', 'main.js']) {
    const { s: counts, statementMap } = report[project.path(name)]
    const missed = Object.keys(counts)
      .filter((id) => !counts[id])
      .map((id) => statementMap[id].start.line)
    expect(missed).toEqual(
      FILES[name].split('\n').flatMap((line, at) => (line.includes('missed') ? at + 1 : [])),
    )
  }
}

test("Vitest's coverage leads to the lines of a document, and counts every row of a family", async () => {
  const project = createProject(
    {
      ...FILES,
      'vitest.config.js': `import fnspec from 'fnspec/vite'
        export default { plugins: [fnspec()], test: { globals: true, coverage: { enabled: true, reporter: 'json' } } }`,
    },
    {
      packages: ['vitest', '@vitest/coverage-v8'].map((name) => [
        name,
        installed(name, 'test/slow'),
      ]),
    },
  )
  await succeed(project.node('node_modules/vitest/vitest.mjs', 'run'))
  expectMissedLines(project)
})

test("so does Jest's, and the importer keeps its own", async () => {
  const project = createProject(
    {
      ...FILES,
      'package.json': { jest: { transform: { '\\.js$': 'fnspec/jest' }, cacheDirectory: 'cache' } },
      'babel.config.json': {
        presets: [[installed('@babel/preset-env'), { targets: { node: 'current' } }]],
      },
    },
    { packages: ['jest'] },
  )
  await succeed(project.node('node_modules/jest/bin/jest.js', '--coverage', '--runInBand'))
  expectMissedLines(project)
})
