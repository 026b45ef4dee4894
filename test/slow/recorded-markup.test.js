// Real libraries under a strict policy, from recordings of templates. No page is opened while recording.

import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text as textOf } from 'node:stream/consumers'
import nunjucks from 'nunjucks'
import { expect } from 'vitest'
import { STRICT_POLICY, browserTest, watchProblems } from '../support/browser.js'
import { BUNDLERS } from '../support/bundlers.js'
import { createProject, installed, succeed } from '../support/project.js'
import { FILE, options, record, rewrite } from '../support/recording.js'

const jinja = (template, values) => nunjucks.renderString(template, values)
const folderOf = (name) => installed(name, 'test/slow')

const ALPINE = {
  package: 'alpinejs',
  script: 'dist/cdn.min.js',
  importing: "import Alpine from 'alpinejs'",
  start: 'Alpine.start()',
  mount: "box.setAttribute('x-data', ''); Alpine.initTree(box)",
}

const HTMX = {
  importing: "import htmx from 'htmx.org'",
  start: 'window.htmx = htmx',
  script: 'dist/htmx.min.js',
  mount: 'htmx.process(box)',
  file: 'page.njk',
  values: { user: 'Zoë', size: 20, canSearch: true },
  template: `<div hx-headers:inherited='js:{ "x-size": {{ size }} }'>
    <button hx-on:click="this.nextElementSibling.textContent = 'Hello {{ user }}'"></button><output></output>
    <button hx-post="/echo" hx-trigger="click[!ctrlKey] delay:20ms" hx-vals="js:{ who: '{{ user }}' }" hx-target="#one"></button>
    <output id="one"></output>
    {% if canSearch %}
      <input name="q" hx-post="/echo" hx-trigger="keyup[key == 'Enter']" hx-vals="js:{ size: {{ size }} * 2 }" hx-target="#two">
    {% endif %}
    <output id="two"></output></div>`,
  async use(page) {
    await clickAll(page)
    await page.fill('input', 'tea')
    await page.press('input', 'Enter')
  },
  shows: ['Hello Zoë', '20 who=Zoë', '20 q=tea,size=40'],
}

const SITES = {
  'Alpine with Django-style templates': {
    ...ALPINE,
    file: 'page.html',
    flags: ['--server', '{{ }}', '--server', '{% %}'],
    values: {
      user: { name: 'Zoë "Z" <b>', staff: true },
      rows: [{ id: 7, price: -2.5 }],
      start: 'two',
    },
    template: `<main x-data="{ open: {{ 'true' if user.away else 'false' }}, tab: '{{ start }}', items: [], note: '' }">
      {% if user.staff %}<button @click="open = true; items.push({ id: 1, name: \`for {{ user.name }}\` })"></button>
      {% else %}<button @click="open = false"></button>{% endif %}
      <template x-if="open"><div>
        <template x-for="item in items" :key="item.id"><output x-text="item.name"></output></template>
      </div></template>
      <table>{% for row in rows %}
        <tr x-data="{ count: {{ row.id }} }"><td>
          <button {% if row.price > 0 %} @click="count--" {% else %} @click="count++" {% endif %}></button>
          <output x-text="count * {{ row.price }}{% if row.id > 5 %} + ' in ' + tab{% endif %}"></output>
      {% endfor %}</table>
      <input x-model="note"><output x-text="note.toUpperCase()"></output></main>`,
    async use(page) {
      await clickAll(page)
      await page.fill('input', 'typed')
    },
    shows: ['for Zoë "Z" <b>', '-20 in two', 'TYPED'],
  },

  'Alpine with Blade-style templates': {
    ...ALPINE,
    file: 'page.blade.php',
    template: `@props(['label'])
      {{-- <p x-text="not( code"> --}}
      <main x-data="{ open: @js((bool) $open), count: {{ $cart->count() }} }" @class(['wide' => $size > 2])>
        <x-button :label="$label . '!'" ::class="{ on: open }" @click="open = ! open; count += {{ $step }}" />
        @auth
          <output x-text="open ? '{{ __('Hello :name', ['name' => $user->name]) }}' : ''"></output>
        @else
          <output x-text="'Guest'"></output>
        @endauth
        @forelse ($lines as $line)
          <output @if ($line->big()) x-text="count * {{ $line->price }}" @else x-text="count" @endif></output>
        @empty
        @endforelse
        <output {{ $attributes->merge(['x-text' => 'count + open']) }}></output>
      </main>`,
    page: `<main x-data="{ open: false, count: 3 }">
      <button :class="{ on: open }" @click="open = ! open; count += 2"></button>
      <output x-text="open ? 'Hello Zoë &amp; Al' : ''"></output>
      <output x-text="count * 1.5"></output><output x-text="count"></output><output x-text="count + open"></output></main>`,
    shows: ['Hello Zoë & Al', '7.5', '5', '6'],
  },

  'htmx 4': { ...HTMX, package: 'htmx.org' },
  'htmx 2': { ...HTMX, package: 'htmx-2', template: HTMX.template.replace(':inherited', '') },

  Knockout: {
    package: 'knockout',
    script: 'build/output/knockout-latest.js',
    importing: "import ko from 'knockout'",
    start: 'ko.applyBindings({ open: ko.observable(false), rows: ko.observableArray() })',
    mount: 'ko.applyBindings({}, box)',
    file: 'page.twig',
    values: { home: 'https://example.invalid/a', first: 41 },
    template: `<button data-bind="click: () => { open(true); rows.push({ size: {{ first }} }) }"></button>
      <!-- ko if: open() && rows().length > 0 -->
        <output data-bind="text: '{{ home }}'"></output>
        <table><tbody data-bind="foreach: rows"><tr data-bind="template: { name: 'cell' }"></tr></tbody></table>
      <!-- /ko -->
      <script type="text/html" id="cell"><td><output data-bind="text: size + 1"></output></td></script>`,
    shows: ['https://example.invalid/a', '42'],
  },

  'petite-vue': {
    package: 'petite-vue',
    script: 'dist/petite-vue.iife.js',
    importing: "import * as PetiteVue from 'petite-vue'",
    start: 'PetiteVue.createApp().mount()',
    mount: 'PetiteVue.createApp().mount(box)',
    file: 'page.njk',
    values: { name: 'Zoë', first: 4 },
    template: `<main v-scope="{ step: 0, rows: [], name: '{{ name }}' }">
      <button @click="step += 2; rows.push({ id: {{ first }} })"></button>
      <output v-if="step == 0">none</output><output v-else-if="step == 1">one</output>
      <output v-else :title="name">{% raw %}{{ step }}{% endraw %} steps &amp; more, {{ name }}</output>
      <template v-for="row in rows" :key="row.id"><output>{% raw %}{{ row.id * 2 }}{% endraw %}</output></template></main>`,
    shows: ['2 steps & more, Zoë', '8'],
  },
}

/** Each gives the project with its scripts in `dist`, their tags, the flags to record with, and the step that ships. */
const WAYS = {
  'with a bundler'(site, files) {
    const project = createProject(
      {
        ...files,
        'main.js': `${site.importing}\n${site.start}`,
        'mount.js': `${site.importing}\nexport default (box) => { ${site.mount} }`,
      },
      { packages: ['vite', [site.package.replace('-2', '.org'), folderOf(site.package)]] },
    )
    const build = (settings) => BUNDLERS.rolldown.build(project, { minify: true, ...settings })
    const tags = '<script type="module" src="/main.js"></script>'
    return { project, tags, flags: [], prepare: build, ship: () => build({ options }) }
  },
  'from a script tag'(site, files) {
    const project = createProject({
      ...files,
      'dist/library.js': readFileSync(join(folderOf(site.package), site.script)),
      'dist/start.js': site.package === 'alpinejs' ? '' : site.start,
      'mount.js': `export default (box) => { ${site.mount} }`,
    })
    return {
      project,
      tags: '<script src="/library.js"></script><script src="/start.js"></script>',
      flags: ['--script', 'dist/library.js'],
      prepare() {},
      ship: () => succeed(rewrite(project, 'dist', '--recorded', FILE)),
    }
  },
}

async function clickAll(page) {
  for (const button of await page.locator('button').all()) await button.click()
}

async function serve(project, html) {
  const server = createServer(async (request, response) => {
    const { url, headers } = request
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html; charset=utf-8'
    response.writeHead(200, { ...STRICT_POLICY, 'content-type': type })
    if (url !== '/echo') {
      return response.end(url.endsWith('.js') ? project.read(`dist${url}`) : html)
    }
    const fields = [...new URLSearchParams(await textOf(request))].map((pair) => pair.join('='))
    response.end(`${headers['x-size']} ${fields}`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return [`http://127.0.0.1:${server.address().port}/`, () => server.close().closeAllConnections()]
}

for (const [name, site] of Object.entries(SITES)) {
  for (const [way, create] of Object.entries(WAYS)) {
    browserTest(`${name}, ${way}`, async (page) => {
      const { project, tags, flags, prepare, ship } = create(site, {
        [`views/${site.file}`]: site.template,
      })
      const html = `<!doctype html><body>${site.page ?? jinja(site.template, site.values)}${tags}`
      const [url, close] = await serve(project, html)
      const problems = await watchProblems(page)
      const visit = async () => {
        await page.goto(url)
        await (site.use ?? clickAll)(page)
      }
      try {
        await prepare()
        await visit()
        await expect.poll(problems).toContain('violation: eval')

        const all = ['--markup', 'views/*', '--mount', 'mount.js', ...flags, ...(site.flags ?? [])]
        expect(await succeed(record(project, ...all))).not.toContain('warning')
        await succeed(record(project, ...all, '--check', '--prune'))
        await ship()
        await page.goto('about:blank')
        problems().length = 0
        await visit()
        await expect
          .poll(() => page.locator('output').allTextContents(), { timeout: 10_000 })
          .toEqual(site.shows)
        expect(problems()).toEqual([])
      } finally {
        close()
      }
    })
  }
}
