// Finished scripts in real browsers under a strict policy, by the steps of the guide.

import { createHash } from 'node:crypto'
import { expect } from 'vitest'
import { browserTest, firefoxTest, watchProblems } from '../support/browser.js'
import { install, pack } from '../support/packed.js'
import { platformProject } from '../support/platforms.js'
import { succeed } from '../support/project.js'
import {
  FILE,
  STATIC_SERVER,
  packagesOf,
  recordInBrowser,
  whileServing,
} from '../support/recording.js'
import { showsText } from '../support/vite-dev.js'

const STRICT = "script-src 'self'"
const FNSPEC = 'node_modules/fnspec/bin/fnspec.js'

const served = (project, folder, body) =>
  whileServing(project, { args: ['serve.js', folder, STRICT] }, body)
const forRecording = (folder) => ({
  command: ['sh', '-c', `node ${FNSPEC} rewrite ${folder} && exec node serve.js ${folder}`],
})

/** It clicks its own buttons, and then posts what it shows, so that any browser can run it. */
const DRIVER = `const problems = []
  addEventListener('error', (event) => problems.push(event.message))
  addEventListener('securitypolicyviolation', (event) => problems.push(event.blockedURI))
  addEventListener('load', async () => {
    const read = () => [...document.querySelectorAll('output')].map((one) => one.textContent).join()
    const pause = () => new Promise((resolve) => setTimeout(resolve, 50))
    const worker = new Worker('/worker.js')
    const fromWorker = await new Promise((resolve) => (worker.onmessage = worker.onerror = resolve))
    document.querySelector('output').textContent = fromWorker.data ?? ''
    for (const button of document.querySelectorAll('button')) button.click()
    for (let tries = 0; tries < 400 && !read().endsWith('swapped') && !problems.length; tries++) await pause()
    await pause()
    fetch('/', { method: 'POST', body: 'shows ' + read() + (problems.length ? ' with ' + problems : '.') })
  })`
const WORKS = /^shows worker,3,clicked,swapped\.$/m
const FAILS = /^shows ,,,\w* with .*eval/m

let tarball
async function siteWithoutBundler() {
  const project = await install(
    { 'serve.js': STATIC_SERVER },
    await (tarball ??= pack()),
    'alpinejs@3.17',
    'htmx.org@4.0',
  )
  const [alpine, htmx] = ['alpinejs/dist/cdn.min.js', 'htmx.org/dist/htmx.min.js'].map((name) =>
    project.read(`node_modules/${name}`),
  )
  const tag = (name, code) =>
    `<script defer src="/vendor/${name}" integrity="sha384-${createHash('sha384').update(code).digest('base64')}"></script>`
  expect(
    ['vite', 'rollup', 'webpack', 'esbuild'].filter((name) => project.has(`node_modules/${name}`)),
  ).toEqual([])
  return project.write({
    'static/vendor/alpine.min.js': alpine,
    'static/vendor/htmx.min.js': htmx,
    'static/driver.js': DRIVER,
    'static/worker.js':
      'const word = "worker"; importScripts("/make.js"); postMessage(make("return word")())',
    'static/make.js': 'function make(body) { return new Function(body) }',
    'static/part.html': 'swapped',
    'static/index.html': `<!doctype html><script src="/driver.js"></script>${tag('alpine.min.js', alpine)}${tag('htmx.min.js', htmx)}
      <output></output>
      <p x-data="{ count: 1 }"><button @click="count += 2"></button><output x-text="count"></output></p>
      <button hx-on:click="this.nextElementSibling.textContent = 'clicked'"></button><output></output>
      <button hx-get="/part.html" hx-vals="js:{}" hx-target="#part"></button><output id="part"></output>`,
  })
}

/** `visit` opens an address, and waits for a function. */
async function expectRecordedAndShipped(visit) {
  const project = await siteWithoutBundler()
  const shows = (pattern) => (url, prints) => visit(url, () => prints(pattern))
  await served(project, 'static', shows(FAILS))
  expect((await project.node(FNSPEC, 'scan', 'static')).stdout).toMatch(
    /^alpinejs\n[^]*^htmx\.org\n[^]*uses need a recording/m,
  )

  const { status, output } = await recordInBrowser(project, forRecording('static'), shows(WORKS))
  expect([status, output]).toEqual([0, expect.not.stringContaining('cannot be redirected')])
  expect((await project.node(FNSPEC, 'scan', 'static')).stdout).toContain('was made for recording')

  await succeed(project.node(FNSPEC, 'rewrite', 'static', '--recorded', FILE))
  await succeed(project.node(FNSPEC, 'scan', 'static'))
  await served(project, 'static', shows(WORKS))
}

browserTest('Alpine and htmx 4 run from script tags in Chromium', (page) =>
  expectRecordedAndShipped(async (url, until) => {
    await page.goto(url)
    await until()
  }),
)

firefoxTest('they are recorded and shipped in Firefox too', expectRecordedAndShipped)

const ANGULAR_MAIN = `import { Component, inject } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { TranslocoService, provideTransloco } from '@jsverse/transloco'
import { provideTranslocoMessageformat } from '@jsverse/transloco-messageformat'

@Component({ selector: 'app-root', template: '{{ basket }}' })
class App {
  private readonly transloco = inject(TranslocoService)
  basket: string

  constructor() {
    this.transloco.setTranslation({ basket: '{items, plural, =0 {Empty} other {# items}} for {{who}}' }, 'en')
    this.basket = this.transloco.translate('basket', { items: 3, who: decodeURI(location.hash.slice(1)) || 'Ada' })
  }
}

const config = { availableLangs: ['en'], defaultLang: 'en', prodMode: true }
void bootstrapApplication(App, { providers: [provideTransloco({ config }), provideTranslocoMessageformat()] })`

browserTest(
  "an Angular app runs, with `integrity` and its service worker's hashes",
  async (page) => {
    const options = {
      browser: 'src/main.ts',
      index: 'src/index.html',
      tsConfig: 'tsconfig.json',
      outputPath: { base: 'dist', browser: '' },
      outputHashing: 'all',
      subresourceIntegrity: true,
      serviceWorker: 'ngsw-config.json',
      sourceMap: { scripts: true, vendor: true },
      optimization: { scripts: true, styles: false, fonts: false },
    }
    const architect = { build: { builder: '@angular/build:application', options } }
    const project = await platformProject(
      {
        'angular.json': {
          version: 1,
          cli: { analytics: false, cache: { enabled: false } },
          projects: {
            shop: { projectType: 'application', root: '', sourceRoot: 'src', architect },
          },
        },
        'tsconfig.json': {
          compilerOptions: { target: 'es2022', module: 'preserve', skipLibCheck: true },
          files: ['src/main.ts'],
        },
        'ngsw-config.json': {
          index: '/index.html',
          assetGroups: [{ name: 'app', resources: { files: ['/index.html', '/*.js'] } }],
        },
        'src/index.html':
          '<!doctype html><html><head></head><body><app-root></app-root></body></html>',
        'src/main.ts': ANGULAR_MAIN,
        'serve.js': STATIC_SERVER,
      },
      ...'build cli common compiler compiler-cli core platform-browser service-worker'
        .split(' ')
        .map((name) => `@angular/${name}@22`),
      ...'@jsverse/transloco@8 @jsverse/transloco-messageformat@8 rxjs@7 tslib@2 typescript@6'.split(
        ' ',
      ),
    )
    await project.ok('ng build')
    const problems = await watchProblems(page)
    const showsBasket = async (url) => {
      await page.goto(url)
      await showsText(page, '3 items for Ada')
    }
    await served(project, 'dist', async (url) => {
      await page.goto(url)
      await expect.poll(problems).toContain('violation: eval')
    })

    const flags = ['--open', '@messageformat/core']
    await recordInBrowser(project, { ...forRecording('dist'), flags }, showsBasket)
    expect(packagesOf(project)).toEqual(['@messageformat/core'])
    await project.ok(`fnspec rewrite dist --recorded ${FILE} && fnspec scan dist`)
    problems().length = 0
    await served(project, 'dist', async (url) => {
      await showsBasket(url)
      await page.goto(`${url}#Zoë`)
      await page.reload()
      await showsText(page, '3 items for Zoë')
    })
    expect(problems()).toEqual([])

    expect(project.read('dist/index.html')).toContain('integrity="sha384-')
    const { hashTable } = JSON.parse(project.read('dist/ngsw.json'))
    const hashOf = (name) =>
      createHash('sha1')
        .update(project.read(`dist${name}`))
        .digest('hex')
    expect(Object.keys(hashTable).map(hashOf)).toEqual(Object.values(hashTable))
  },
)
