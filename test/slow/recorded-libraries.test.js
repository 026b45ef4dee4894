import * as vite from 'vite'
import { expect, test } from 'vitest'
import { LOOPBACK, browserTest, watchProblems } from '../support/browser.js'
import { createProject, installed, succeed } from '../support/project.js'
import { FILE, packagesOf, record, recordInBrowser } from '../support/recording.js'
import { PAGE, showsText } from '../support/vite-dev.js'

const POLICY = { 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'" }
const pageWith = (markup) => PAGE.replace('<body>', `<body>${markup}`)

const counter = (start) =>
  pageWith(
    `<main x-data="{ count: ${start}, names: ['a', 'b'] }"><button @click="count += 2"></button><template x-for="name in names"><b x-show="count > ${start}" x-text="name + count"></b></template></main>`,
  )

const KNOCKOUT = {
  packages: ['knockout'],
  files: {
    'index.html': pageWith(
      `<button data-bind="click: grow"></button><span data-bind="foreach: sizes"><b data-bind="text: $index() + ':' + $data * 10 + ';'"></b></span>`,
    ),
    'main.js': `import ko from 'knockout'
      const sizes = ko.observableArray([1])
      ko.applyBindings({ sizes, grow: () => sizes.push(7) })`,
  },
  text: '0:10;1:70;',
}

/** A page, and its text after a click on any button. `later` is a change that needs no new recording. */
const LIBRARIES = {
  Alpine: {
    packages: ['alpinejs'],
    files: { 'index.html': counter(0), 'main.js': "import Alpine from 'alpinejs'\nAlpine.start()" },
    text: 'a2b2',
    later: { files: { 'index.html': counter(-5) }, text: 'a-3b-3' },
  },
  "Vue's templates in the page": {
    packages: ['vue'],
    files: {
      'index.html': pageWith(
        `<main><button @click="open = true"></button><!-- a note --><span v-if="open"><b v-for="word of words" :key="word">{{ word.toUpperCase() }}</b></span></main>`,
      ),
      'main.js': `import { createApp } from 'vue/dist/vue.esm-bundler.js'
        createApp({ data: () => ({ open: false, words: ['up', 'on'] }) }).mount('main')`,
    },
    text: 'UPON',
  },
  Knockout: KNOCKOUT,
  'pixi.js': {
    packages: ['pixi.js'],
    probes: ['pixi.js'],
    files: {
      'main.js': `import { Graphics, autoDetectRenderer } from 'pixi.js'
        autoDetectRenderer({ width: 4, height: 4, preference: 'webgl' }).then((renderer) => {
          const { pixels } = renderer.extract.pixels(new Graphics().rect(0, 0, 4, 4).fill(0x2040c0))
          document.body.textContent = pixels.slice(0, 3).join()
        })`,
    },
    text: '32,64,192',
  },
  'magick-wasm': {
    packages: ['@imagemagick/magick-wasm'],
    files: {
      'main.js': `import { ImageMagick, MagickColors, initializeImageMagick } from '@imagemagick/magick-wasm'
        import wasm from '@imagemagick/magick-wasm/magick.wasm?url'
        await initializeImageMagick(new URL(wasm, location.href))
        ImageMagick.read(MagickColors.Blue, 6, 2, (image) => {
          image.rotate(90)
          document.body.textContent = image.width + ' by ' + image.height
        })`,
    },
    text: '2 by 6',
  },
  rjsf: {
    packages: ['@rjsf/validator-ajv8'],
    files: {
      'checks.js': `import { customizeValidator } from '@rjsf/validator-ajv8'
        const validator = customizeValidator()
        export const isNumber = () => validator.isValid({ type: 'number' }, 1, {})
        export const errors = () => validator.validateFormData({ age: -1 }, { properties: { age: { minimum: 0 } } }).errors[0].name`,
      'main.js':
        "import { errors, isNumber } from './checks.js'\ndocument.body.textContent = [errors(), isNumber()]",
    },
    text: 'minimum,true',
    later: {
      files: {
        'main.js':
          "import { errors, isNumber } from './checks.js'\ndocument.body.textContent = [isNumber(), errors()]",
      },
      text: 'true,minimum',
    },
  },
}

function projectFor({ packages, files, probes }) {
  const config = `import fnspec from 'fnspec/vite'
    export default { plugins: [fnspec(${JSON.stringify({ recorded: [FILE], probes })})] }`
  return createProject(
    { 'index.html': PAGE, 'vite.config.js': config, ...files },
    { packages: ['vite', ...packages.map((name) => [name, installed(name, 'test/slow')])] },
  )
}

async function useAt(url, page, text) {
  await page.goto(url)
  if (await page.locator('button').count()) await page.click('button')
  await showsText(page, text)
}

async function underPolicy(project, settings, body) {
  const config = { root: project.root, logLevel: 'silent', build: { sourcemap: true }, ...settings }
  await vite.build(config)
  const server = await vite.preview({ ...config, preview: { ...LOOPBACK, headers: POLICY } })
  await body(server.resolvedUrls.local[0]).finally(() => server.close())
}

for (const [name, library] of Object.entries(LIBRARIES)) {
  browserTest(
    `${name} fails under a strict policy, and runs once recorded`,
    async (page, openPage) => {
      const project = projectFor(library)
      const failing = await openPage()
      const refusals = await watchProblems(failing)
      await underPolicy(project, { configFile: false }, async (url) => {
        await failing.goto(url)
        await expect.poll(refusals, { timeout: 60_000 }).toContain('violation: eval')
      })
      expect((await project.fnspec('scan', 'dist')).status).toBe(1)

      const run = await recordInBrowser(project, {}, (url) => useAt(url, page, library.text))
      expect(run.status).toBe(0)

      const problems = await watchProblems(page)
      for (const { files, text } of [library, ...(library.later ? [library.later] : [])]) {
        await underPolicy(project.write(files), {}, (url) => useAt(url, page, text))
      }
      expect(problems()).toEqual([])
      await succeed(project.fnspec('scan', 'dist'))
    },
  )
}

browserTest(
  "what Knockout made in jsdom serves its `eval` of a TrustedScript, and jsdom's own calls are left out",
  async (page) => {
    const project = projectFor({ ...KNOCKOUT, packages: ['knockout', 'jsdom'] }).write({
      'package.json': {
        name: 'app',
        type: 'module',
        devDependencies: { jsdom: '*', knockout: '*' },
      },
      'warm-up.js': `import { readFileSync } from 'node:fs'
      import { JSDOM } from 'jsdom'
      const { window } = new JSDOM(readFileSync('index.html'))
      Object.assign(globalThis, { window, document: window.document })
      await import('./main.js')
      document.querySelector('body > button[data-bind]:not(.other)').click()`,
    })
    await succeed(record(project, '--', 'node', 'warm-up.js'))
    expect(packagesOf(project)).toEqual(['knockout'])
    await underPolicy(project, {}, (url) => useAt(url, page, KNOCKOUT.text))
  },
)

test("`scan` finds the calls in heic2any's worker, which it holds as a string", async () => {
  const project = projectFor({ packages: ['heic2any'], files: { 'main.js': "import 'heic2any'" } })
  await vite.build({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    build: { sourcemap: true },
  })
  const { status, stdout } = await project.fnspec('scan', 'dist')
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^heic2any\n[^]*held in a string/)])
  expect(stdout).not.toContain('fnspec record')
})
