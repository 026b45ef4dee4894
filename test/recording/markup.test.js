// `record --markup`, with a small library. test/slow/recorded-markup.test.js has the real ones.

import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { markupTest } from '../support/browser.js'
import { ROOT, createProject, exec, placeOf, succeed } from '../support/project.js'
import { FILE, bodiesOf, entriesOf, library, packagesOf, record } from '../support/recording.js'

/** It runs `do-*` at once, and compiles `on-*` only at its event. */
const LIBRARY = `globalThis.bind = (element) => {
  for (const { name, value } of element.attributes) {
    const run = () => new Function('el', value)(element)
    if (name.startsWith('do-')) run()
    if (name.startsWith('on-')) element.addEventListener(name.slice(3), () => setTimeout(run, 5000))
    if (name.startsWith('far-')) window.addEventListener(name.slice(4), run)
  }
}`
const MOUNT = 'export default (box) => bind(box.firstElementChild)'
const FLAGS = ['--markup', 'views/**/*.{twig,html}', '--mount', 'mount.js', '--script', 'bind.js']

const site = (files, settings) =>
  createProject({ 'bind.js': LIBRARY, 'mount.js': MOUNT, ...files }, settings)
const fromMarkup = (project, ...flags) => record(project, ...FLAGS, ...flags)
const warningsIn = (output) => output.match(/^\S+: warning: .*/gm) ?? []

markupTest('each element is mounted alone, with its events', async () => {
  const project = site({
    'views/a.twig': `<body do-a="body()"><table>{% for row in rows %}<tr do-a="row({{ row.id }}, '{{ row.name }}')">{% endfor %}
      <template><a {% if a %} on-click="yes()" {% else %} on-click="no()" {% endif %} href="/away"></a></template>
      <p do-a="first()" do-b="second()" far-resize="far()"><svg><g do-a="el.getBBox(), svg()" /></svg>`,
    'views/deep/b.html': `\uFEFF<p do-a="row(5, 'as it is')"\r\n do-b="lines(\`a\r\nb\`)">`,
  })
  const { stdout, stderr: log } = await fromMarkup(project)
  const stderr = log.replace(/^(?:Reading|Mounting) .*\n/gm, '')
  expect([stdout, stderr]).toEqual([
    `Read 2 templates.\nAdded to ${FILE} 9 functions:\n  app: 9\n`,
    '',
  ])
  expect(bodiesOf(project)).toEqual([
    'body()',
    'el.getBBox(), svg()',
    'far()',
    'first()',
    ['lines(`a', 'b`)'],
    'no()',
    "row(0, '<any text>')",
    'second()',
    'yes()',
  ])
  expect(entriesOf(project).flatMap((entry) => entry['x-open'] ?? [])).toEqual(["'<any text>'"])

  const before = project.read(FILE)
  await succeed(fromMarkup(project, '--check', '--prune'))
  project.remove(FILE)
  await succeed(fromMarkup(project))
  expect(project.read(FILE)).toBe(before)
})

markupTest('an element that throws, hangs or leaves does not stop the rest', async () => {
  const troubles = [
    'throw 1',
    'for (;;);',
    'location = "https://example.invalid/"',
    'location.reload()',
    'history.back()',
    'document.open()',
    'document.body.remove()',
    'alert(1), print(), open(), close()',
    'const again = () => setTimeout(again); again()',
  ]
  const project = site({
    'views/a.html': troubles
      .map((code, at) => `<p do-a='${code}' do-b="after_${'abcdefghi'[at]}()">`)
      .join('\n'),
  })
  const { status, output } = await fromMarkup(project)
  expect([status, warningsIn(output)]).toEqual([0, []])
  expect(bodiesOf(project)).toHaveLength(troubles.length * 2)
  // Two hangs last longer than a run stays quiet.
  expect(output).toMatch(/^Mounting \d+\/27 elements$/m)
})

markupTest("the page reaches no server, and runs none of the templates' scripts", async () => {
  let connections = 0
  const server = createServer((socket) => void (connections++, socket.destroy()))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  const own = `new Function('ran()')`
  const project = site({
    'views/own.js': own,
    'views/a.html': `<img src="${url}" onerror="${own}"><link rel="preconnect" href="${url}"><link rel="prefetch" href="${url}">
      <script src="${url}"></script><script src="views/own.js"></script><script>${own}</script>
      <iframe src="${url}"></iframe><iframe srcdoc="<script>${own}</script>"></iframe><object data="${url}"></object>
      <meta http-equiv="refresh" content="0;url=${url}"><video src="${url}" poster="${url}"></video>
      <a href="javascript:${own}" ping="${url}" onclick="${own}" on-click="clicked()" style="background: url(${url})"></a>
      <form action="${url}" do-a="el.submit()"></form>
      <p do-a="fetch('${url}')" do-b="navigator.sendBeacon('${url}')" do-c="new WebSocket('${url.replace('http', 'ws')}')"
        do-d="open('${url}')" do-e="location = '${url}'" do-f="new Worker('${url}')">`,
  })
  try {
    const { status, output } = await fromMarkup(project)
    expect([status, output]).toEqual([0, expect.not.stringContaining('ran()')])
    expect([bodiesOf(project).length, connections]).toEqual([8, 0])
  } finally {
    server.close()
  }
})

markupTest(
  'what is not covered is listed, and fails --check unless a comment accepts it',
  async () => {
    const gaps = [
      ['do-a="use({{ items|json_encode }})"', /JSON or raw text .* `\{\{ items\|json_encode \}\}`/],
      ['do-b="{{ action }}"', /writes code into it/],
      ['do-c="{{ store }}.open()"', /writes code into it/],
      ['do-d="use(tab{{ i }})"', /into a name, a key or a pattern/],
      [`do-e="use({ '{{ key }}': 1 })"`, /into a name, a key or a pattern/],
      ['do-f="use([{% for a in b %}{{ a }},{% endfor %}])"', /in a loop/],
      ['do-g="use(a b)"', /not valid: missing \)/],
      ['@unknown="use(it)"', /nothing compiled it/],
      [`do-h="use('<%= name %>')"`, /syntax of a server, which was not named/],
    ]
    const text = ['<p do-z="use(0)">', ...gaps.map(([code]) => `<p class="a"\n  ${code}>`)].join(
      '\n',
    )
    const project = site({ 'views/a.twig': text, 'views/b.twig': `\n<b ${gaps[0][0]}>` })
    const first = await fromMarkup(project)
    expect([first.status, first.stdout]).toEqual([
      0,
      expect.stringContaining('10 places are not covered.'),
    ])
    expect(warningsIn(first.stdout)).toEqual([
      ...gaps.map(([code, why]) =>
        expect.stringMatching(
          `^views/a.twig:${placeOf(text, code)}: warning: \`${code.split('=')[0]}\` .*${why.source}`,
        ),
      ),
      expect.stringContaining('views/b.twig:2:4'),
    ])
    expect(project.read(FILE)).not.toMatch(/0e\d/)

    const accepted = text.replaceAll('<p class', '{# fnspec-allow #}\n<p class')
    project.write({
      'views/a.twig': accepted,
      'views/b.twig': `<!-- fnspec-allow do-b --><b ${gaps[0][0]}>`,
    })
    const second = await fromMarkup(project, '--check')
    expect([second.status, warningsIn(second.stdout)]).toEqual([
      1,
      [expect.stringContaining('views/b.twig')],
    ])
    project.write({
      'views/b.twig': `<!-- fnspec-allow do-a - only for staff --><b ${gaps[0][0]}>`,
    })
    expect(await succeed(fromMarkup(project, '--check'))).toContain(
      'Comments accept 10 uncovered places.',
    )
  },
)

markupTest(
  '--check names the place of a new expression, and --prune drops an old one',
  async () => {
    const project = site({
      'views/a.html': `<p do-a="kept(1, '{{ a }}')" do-b="old({{ other }})">`,
    })
    const flags = ['--server', '{{ }}']
    expect(await succeed(fromMarkup(project, ...flags))).toContain(
      'views/a.html:1:30: {{ other }} in do-b',
    )
    const before = project.read(FILE)
    project.write({
      'views/a.html': `<p do-a="kept(2, 'any')">\n<p title="a" do-a="" on-click="added()">`,
    })
    const { status, stdout } = await fromMarkup(project, ...flags, '--check')
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('\nviews/a.html:2:22: new in on-click: added()\n'),
    ])
    expect([stdout.includes('kept'), project.read(FILE)]).toEqual([false, before])
    await succeed(fromMarkup(project, ...flags, '--prune'))
    expect(bodiesOf(project)).toEqual(['', 'added()', "kept(1, '<any text>')"])
  },
)

markupTest('a server that was not named is pointed out, also between attributes', async () => {
  const project = site({ 'views/a.html': '<p do-a="a()"><p {% if a %}do-a="b()"{% endif %}>' })
  expect((await fromMarkup(project)).stdout).toContain("Give `--server '{{ }}' --server '{% %}'`.")
})

markupTest('an open string that reaches a sink is pointed out where it stands', async () => {
  const project = site({
    'views/a.twig': `<p do-a="el.title = '{{ a }}'"\n do-b="el.innerHTML = '{{ a }}'">`,
  })
  expect(warningsIn(await succeed(fromMarkup(project)))).toEqual([
    expect.stringMatching(/^views\/a.twig:2:2: .* reaches `innerHTML`/),
  ])
})

const WITH_PACKAGE = {
  ...library('binder', `${LIBRARY}\nexports.bind = globalThis.bind`, { version: '1.2.3' }),
  'mount.js': `// A mount file\nimport binder from 'binder'\nexport default (box) => binder.bind(box.firstElementChild)`,
  'views/a.html': '<p do-a="a()">',
}

for (const packages of [
  ['vite'],
  ['esbuild'],
  ['rolldown'],
  ['webpack'],
  ['@rspack/core'],
  ['rollup', '@rollup/plugin-node-resolve', '@rollup/plugin-commonjs'],
]) {
  markupTest(`the mount file imports a package by way of ${packages[0]}`, async () => {
    const project = site(WITH_PACKAGE, { packages })
    const before = project.list()
    expect(
      await succeed(record(project, '--markup', 'views', '--mount', 'mount.js')),
    ).not.toContain('warning')
    expect(entriesOf(project)).toMatchObject([
      { 'x-package': 'binder', 'x-version': '1.2.3', body: 'a()' },
    ])
    expect(project.list()).toEqual([...before, FILE].toSorted())

    project.write({ 'mount.js': "import 'absent'" })
    const { status, stderr } = await record(project, '--markup', 'views', '--mount', 'mount.js')
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/could not bundle the mount file[^]*absent/),
    ])
  })
}

markupTest('without a bundler, it can import files but no package', async () => {
  const project = site(WITH_PACKAGE)
  const run = () => record(project, '--markup', 'views/a.html', '--mount', 'mount.js')
  expect(await run()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^mount.js:2:20: error: This needs a bundler/),
  })
  project.write({ 'mount.js': `import './bind.js'\n${MOUNT}` })
  await succeed(run())
  expect(packagesOf(project)).toEqual(['app'])
})

for (const [files, message] of [
  [
    { 'mount.js': 'export default () => {}' },
    /no element of 1 template made a library call Function/,
  ],
  [
    { 'mount.js': '\nexport default () => Alpine' },
    /threw: ReferenceError: Alpine is not defined at mount.js:2:/,
  ],
  [{ 'mount.js': 'export const mount = 1' }, /default export of the mount file is not a function/],
  [{ 'mount.js': 'export default (' }, /^mount.js:1:17: error/],
  [{ 'bind.js': '\nnull.a' }, /could not start[^]*TypeError.* at bind.js:2:/],
]) {
  markupTest(`${JSON.stringify(files)} fails, and writes nothing`, async () => {
    const project = site({ 'views/a.html': '<p do-a="a()">', ...files })
    const { status, output } = await fromMarkup(project)
    expect([status, output, project.has(FILE)]).toEqual([1, expect.stringMatching(message), false])
  })
}

test.each([
  [{ PATH: '', CHROMIUM_PATH: '' }, 'Install one, as with `apt-get install chromium`'],
  [{ CHROMIUM_PATH: 'absent' }, 'CHROMIUM_PATH is absent, which is no file'],
  [{ CHROMIUM_PATH: process.execPath }, 'ended early'],
])('with %j there is no browser', async (env, message) => {
  const { root } = site({ 'views/a.html': '' })
  const args = [join(ROOT, 'bin/fnspec.js'), 'record', '--out', FILE, ...FLAGS]
  const { status, stderr } = await exec(process.execPath, args, { cwd: root, env })
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
})

test.each([
  [['--markup', 'views/a.html'], '--markup needs --mount'],
  [['--mount', 'mount.js', '--', 'node'], '--mount only has a meaning beside --markup'],
  [['--markup', 'views/a.html', 'views/b.html', '--mount', 'mount.js'], 'Put a glob in quotes'],
  [[...FLAGS, '--markup', 'views/*.erb'], '--markup views/*.erb finds no template'],
  [[...FLAGS, '--server', '{{}}'], 'with a space between them'],
  [[...FLAGS, '--script', 'absent.js'], 'absent.js is no file'],
])('%j is a wrong call', async (flags, message) => {
  const { status, stderr } = await record(site({ 'views/a.html': '' }), ...flags)
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
})
