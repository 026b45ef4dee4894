import { beforeAll, expect, test } from 'vitest'
import { eventuallyShows, freePort, platformProject } from '../support/platforms.js'

const MAIN = `import { Component } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { price } from './rules.js'

@Component({ selector: 'app-root', template: '{{ total }}' })
class App {
  total: number = price(2)
}

void bootstrapApplication(App)`

const rules = (factor) => [
  { name: 'price', args: 'n: number', returns: 'number', expression: `n * ${factor}` },
]

let project
let log
beforeAll(async () => {
  const build = {
    builder: '@angular/build:application',
    options: {
      browser: 'src/main.ts',
      tsConfig: 'tsconfig.json',
      outputPath: 'dist',
      optimization: false,
    },
  }
  const serve = { builder: '@angular/build:dev-server', options: { buildTarget: 'shop:build' } }
  project = await platformProject(
    {
      'package.json': { scripts: { start: 'ng serve', build: 'ng build' } },
      'angular.json': {
        version: 1,
        cli: { analytics: false, cache: { enabled: false } },
        projects: {
          shop: {
            projectType: 'application',
            root: '',
            sourceRoot: 'src',
            architect: { build, serve },
          },
        },
      },
      'tsconfig.json': {
        compilerOptions: { module: 'preserve', target: 'es2022', skipLibCheck: true },
        include: ['src/**/*.ts'],
      },
      'src/index.html': '<html><head></head><body><app-root></app-root></body></html>',
      'src/main.ts': MAIN,
      'src/rules.fnspec.json': rules(1111),
    },
    ...['cli', 'build', 'core', 'common', 'compiler', 'compiler-cli', 'platform-browser'].map(
      (name) => `@angular/${name}@22`,
    ),
    'rxjs',
    'tslib',
    'typescript@6.0',
  )
  log = await project.ok('fnspec init')
}, 600_000)

test('`ng build` gets the functions of spec files, and `init` says that macros are left out', async () => {
  expect(log).toContain("Macros don't work in Angular")
  await project.ok('npm run build')
  expect(project.read('dist/browser/main.js')).toMatch(/function price\(n\) {\s+return n \* 1111/)
  await project.ok('fnspec scan dist')
})

test('`ng serve` follows an edit to a spec', async () => {
  await project.serve(`npm start -- --host 127.0.0.1 --port ${await freePort()}`, async (get) => {
    await eventuallyShows(() => get('/main.js'), 'n * 1111')
    project.write({ 'src/rules.fnspec.json': rules(2222) })
    await eventuallyShows(() => get('/main.js'), 'n * 2222')
  })
})

test('`scan` finds a spec file that was imported as it is, and a macro', async () => {
  project.write({
    'src/main.ts': `import { generateFunction } from 'fnspec'
      import raw from './rules.fnspec.json'
      console.log(raw, generateFunction({ name: 'a', expression: '1' }))`,
  })
  await project.ok('npm run build -- --optimization')
  const { status, stdout } = await project.sh('fnspec scan dist')
  expect([status, stdout]).toEqual([1, expect.stringContaining('It is from src/rules.fnspec.json')])
  expect(stdout).toContain('This macro was not compiled')
})
