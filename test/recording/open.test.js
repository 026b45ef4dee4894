import { expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { NO_CODEGEN, createProject, succeed } from '../support/project.js'
import { FILE, MAKER, entriesOf, options, record, rewrite, use } from '../support/recording.js'

const RUN = ['--', 'node', 'main.js']
const OPEN = ['--open', 'maker', ...RUN]
const PRINT = "import make from 'maker'\nconsole.log(make(process.argv[2])())"
const opensOf = (project) => entriesOf(project).map((entry) => entry['x-open'])

test('nothing opens unless asked, and then also the entries that the run did not use', async () => {
  const project = createProject({
    ...MAKER,
    'main.js': use('return "a"', 'return "b"', 'return ["c"]', 'return 1'),
  })
  await succeed(record(project))
  expect(opensOf(project)).toEqual(Array(4).fill(undefined))

  project.write({ 'main.js': use('return "d"') })
  const lacking = await record(project, '--check', ...RUN)
  expect([lacking.status, lacking.stdout]).toEqual([
    1,
    expect.stringMatching(/asked: +return "d"\nOnly strings differ/),
  ])
  expect((await record(project, '--check', ...OPEN)).stdout).toContain(
    'has closed strings in 3 functions',
  )

  expect(await succeed(record(project, ...OPEN))).toMatch(
    /^Nothing new.*\nOpened the strings of 3 functions/,
  )
  expect(opensOf(project).toSorted()).toEqual([true, true, true, undefined])
  await succeed(record(project, '--check', ...OPEN))
  await succeed(record(project, '--check', ...RUN))
  await succeed(record(project, '--prune', ...RUN))
  expect(opensOf(project)).toEqual([true])
})

test('calls that differ in their strings are one open entry, in a bundle and in a rewritten copy', async () => {
  const project = createProject({
    ...MAKER,
    'main.js': use('return "a" + `b`', 'return "c" + `d`'),
  })
  await succeed(record(project, ...OPEN))
  expect(opensOf(project)).toEqual([true])
  project.write({ 'main.js': PRINT })
  await BUNDLERS.vite.build(project, { options })
  await succeed(
    rewrite(
      project,
      'main.js',
      'package.json',
      'node_modules/maker',
      '--recorded',
      FILE,
      '--out-dir',
      'copy',
    ),
  )
  for (const folder of ['dist', 'copy']) {
    expect(await project.run(`${folder}/main.js`, "return '\\u00e9' + `!`")).toBe('é!')
  }
})

test("a path in an open string is recorded without the project's folder", async () => {
  const project = createProject({
    ...MAKER,
    'main.js': "import make from 'maker'\nmake('return ' + JSON.stringify(import.meta.filename))",
  })
  expect((await record(project)).stderr).toContain('was left out. --open maker mends that')
  await succeed(record(project, ...OPEN))
  expect(entriesOf(project)).toMatchObject([
    { 'x-open': expect.anything(), body: 'return "<any text>"' },
  ])
  await succeed(record(project, '--check', ...RUN))
})

test('`record` warns where an open string plainly reaches a sink', async () => {
  const sinks = {
    'a.innerHTML += "<b>" + b': '`innerHTML`',
    'location = b ? "/a" : b': '`location`',
    'const to = `/a/${b}`; window.location.assign(to)': '`window.location.assign`',
    'a.insertAdjacentHTML(b, b || "a")': '`insertAdjacentHTML`',
    'a.setAttribute("href", "/a")': '`href`',
    'return { "html": function () { return "a" } }': '`html`',
    'a["key"] = b': 'the name of a property that is set or called',
  }
  const harmless = [
    'a.textContent = "a"',
    'a.innerHTML = b === "a" ? a : b',
    'return a["key"]',
    'return { action: "a" }',
  ]
  const project = createProject({ ...MAKER, 'main.js': use(...Object.keys(sinks), ...harmless) })
  const output = await succeed(record(project, ...OPEN))
  const warned = output.match(
    /(?<=^vendor.fnspec.json:\d+:\d+: warning: .* reaches ).*(?=, and injected)/gm,
  )
  expect(warned.toSorted()).toEqual(Object.values(sinks).toSorted())
})

test('a wrong `x-open`, or a package that is not recorded, is pointed out', async () => {
  const project = createProject({ ...MAKER, 'main.js': use('return "a"') })
  expect((await record(project, '--open', 'marker', ...RUN)).stderr).toContain(
    '--open names marker, but nothing of that package is recorded. There are entries of maker.',
  )
  project.write({ [FILE]: [{ name: 'a', 'x-package': 'maker', 'x-open': 'a', body: '' }] })
  expect((await record(project)).stdout).toMatch(
    /^vendor.fnspec.json:5:15: error: `x-open` must be/,
  )
})

const LONG = Array.from({ length: 300 }, (_, at) => `a.push(b.${'abcdefg'[at % 7]}, "item");`).join(
  '\n',
)
const TEXT = 'words '.repeat(200)
const ending = (code) => `a = []; b = {};\n${LONG}\n${code}\n${LONG}`

test('a miss says where long code differs, and what would help', async () => {
  const project = createProject({
    ...MAKER,
    'main.js': use(ending(`a.push({ "key": "${TEXT}one" })`)),
  })
  await succeed(record(project))
  const cases = [
    [
      `a.push({ "key": "${TEXT}two" })`,
      /words two" \}\).*\nOnly strings differ, so `fnspec record --open`/,
    ],
    [`a.push({ "other": "${TEXT}one" })`, /"other".*\n.*no flag opens.*nothing can mend it/],
    ['if (b) a.pop()', /if \(b\) a.pop\(\).*\nIt is other code/],
  ]
  for (const [code, advice] of cases) {
    project.write({ 'main.js': use(ending(code)) })
    expect((await record(project, '--check', ...RUN)).stdout).toMatch(advice)
  }

  project.write({ 'main.js': PRINT })
  await BUNDLERS.esbuild.build(project, { options, minify: true })
  const missOf = async (code) =>
    (await project.node(NO_CODEGEN, 'dist/main.js', ending(code))).stderr
  expect(await missOf('a.push({ "key": "new" })')).toMatch(
    /\nOnly strings differ, first in: [^]{0,200}"new"/,
  )
  expect(await missOf('if (b) a.pop()')).toMatch(/\nIt differs, first in: [^]{0,200}a\.pop\(\)/)
})
