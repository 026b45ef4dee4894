import { svelte } from '@sveltejs/vite-plugin-svelte'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import fnspec from 'fnspec/vite'
import * as vite from 'vite'
import { describe, expect, test } from 'vitest'
import { browserTest, watchProblems } from '../support/browser.js'
import { EDITS, LAYERED } from '../support/fixtures.js'
import { createProject, installed, succeed } from '../support/project.js'
import { PAGE, edit, showsText, withPreview, withServer } from '../support/vite-dev.js'

const script = (letter) => `import { generateFunction } from 'fnspec'
import { first } from './family.fnspec.json'
import { make } from './make.fnspec.ts'
const built = generateFunction(make())
const mark: string = '${letter}'
const own = generateFunction({ name: 'own', args: ['n: number'], imports: ["import { join } from './join.js'"], expression: 'join(mark, n)' }, { mark })`

const FRAMEWORKS = [
  [
    'React',
    react,
    ['react', 'react-dom'],
    'App.tsx',
    (letter) =>
      `${script(letter)}\nexport default function App() { return <p>{first()}{built()}{own(1)}</p> }`,
    "import { createElement } from 'react'\nimport { createRoot } from 'react-dom/client'\nimport App from './App.tsx'\ncreateRoot(target).render(createElement(App))",
  ],
  [
    'Vue',
    vue,
    ['vue'],
    'App.vue',
    (letter) =>
      `<script setup lang="ts">\n${script(letter)}\n</script>\n<template><p>{{ first() }}{{ built() }}{{ own(1) }}</p></template>\n<style>p { color: red }</style>`,
    "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount(target)",
  ],
  [
    'Svelte',
    () => svelte({ configFile: false }),
    ['svelte'],
    'App.svelte',
    (letter) =>
      `<script lang="ts">\n${script(letter)}\n</script>\n<p>{first()}{built()}{own(1)}</p>`,
    "import { mount } from 'svelte'\nimport App from './App.svelte'\nmount(App, { target })",
  ],
]

describe.each(FRAMEWORKS)('%s', (_name, plugin, packages, file, component, mount) => {
  const setUp = () =>
    createProject(
      {
        ...LAYERED,
        'package.json': {
          type: 'module',
          dependencies: Object.fromEntries(packages.map((name) => [name, '*'])),
        },
        'index.html': PAGE,
        'join.js': 'export const join = (a, b) => a + b',
        'main.js': `const target = document.body.appendChild(document.createElement('div'))\n${mount}`,
        [file]: component('x'),
      },
      { packages: packages.map((name) => [name, installed(name, 'test/slow')]) },
    )

  browserTest("builds, and runs under script-src 'self'", async (page) => {
    const problems = await watchProblems(page)
    await withPreview(
      vite,
      setUp(),
      async (url) => {
        await page.goto(url)
        await showsText(page, 'aaax1')
        expect(problems()).toEqual([])
      },
      { plugins: [plugin()] },
    )
  })

  browserTest(
    'hot-updates a spec, its rows, a builder and the component, without a reload',
    async (page) => {
      const project = setUp()
      await withServer(
        vite,
        project,
        async (url) => {
          await page.goto(url)
          await showsText(page, 'aaax1')
          await page.evaluate('window.isSamePage = true')
          for (const [files, text] of EDITS) {
            await edit(project, files)
            await showsText(page, `${text}x1`)
          }
          await edit(project, { [file]: component('y') })
          await showsText(page, 'bbby1')
          await edit(project, { 'letter.ts': "export const letter = 'c'" })
          await showsText(page, 'bbcy1')
          expect(await page.evaluate('window.isSamePage')).toBe(true)
        },
        { plugins: [plugin()] },
      )
    },
  )
})

const IMPORT = "import { generateFunction } from 'fnspec'"
const RATE = "generateFunction({ name: 'f', constants: { maxLength }, expression: 'maxLength' })"

test.each([
  [
    'App.vue',
    vue,
    `<docs><script setup>...</script></docs>
    <script>${IMPORT}\nexport const outer = 1</script>
    <script setup>const maxLength = 2, f = ${RATE}</script>
    <template><p :max-length>{{ outer }}{{ f() }}</p></template>`,
    "import { createSSRApp } from 'vue'\nimport { renderToString } from 'vue/server-renderer'\nconsole.log(await renderToString(createSSRApp(App)))",
    '<p max-length="2">12</p>',
  ],
  [
    'App.svelte',
    () => svelte({ configFile: false }),
    `<script module>${IMPORT}\nconst maxLength = 1, outer = ${RATE}</script>
    <script>const maxLength = 2, f = ${RATE}</script>
    <p>{outer()}{f()}{maxLength}</p>`,
    "import { render } from 'svelte/server'\nconsole.log(render(App).body)",
    '<p>122</p>',
  ],
])(
  'the scripts and the markup of %s mean what the framework takes them to',
  async (file, plugin, component, render, html) => {
    const framework = file.split('.')[1]
    const project = createProject(
      { [file]: component, 'main.js': `import App from './${file}'\n${render}` },
      { packages: [[framework, installed(framework, 'test/slow')]] },
    )
    const docs = {
      name: 'docs',
      transform: (_code, id) => (id.includes('type=docs') ? 'export default 0' : null),
    }
    await vite.build({
      root: project.root,
      logLevel: 'silent',
      plugins: [plugin(), docs, fnspec()],
      build: { ssr: 'main.js' },
    })
    expect(await succeed(project.node('dist/main.js'))).toContain(html)
  },
)
