import { beforeAll, describe, expect, test } from 'vitest'
import { extensionTest } from '../support/browser.js'
import { BASICS_OUTPUT, EDITS, GREET } from '../support/fixtures.js'
import {
  BASICS_MODULE,
  LAYERED_MODULE,
  eventuallyShows,
  freePort,
  inFolder,
  platformProject,
} from '../support/platforms.js'
import { placeOf } from '../support/project.js'

const TYPED_GREET = { ...GREET, args: ['name: string'], returns: 'string' }

describe('WXT', () => {
  let project
  beforeAll(async () => {
    project = await platformProject(
      {
        ...inFolder('lib', BASICS_MODULE),
        'package.json': {
          name: 'app',
          version: '1.0.0',
          type: 'module',
          scripts: { compile: 'tsc --noEmit' },
        },
        'tsconfig.json': { extends: './.wxt/tsconfig.json', compilerOptions: { allowJs: true } },
        'wxt.config.ts':
          "import { defineConfig } from 'wxt';\n\nexport default defineConfig({});\n",
        'entrypoints/background.fnspec.json': {
          name: 'nameOf',
          returns: 'string',
          expression: 'chrome.runtime.getManifest().name',
        },
        'utils/math.fnspec.json': [
          { name: 'triple', args: 'n: number', returns: 'number', expression: 'n * 3' },
        ],
        'utils/index.ts': "export { triple } from './math.fnspec.json'",
        'entrypoints/background.ts': `import { generateFunction } from 'fnspec'
          import nameOf from './background.fnspec.json'
          import basics from '../lib/main.js'
          const version = generateFunction({ name: 'version', expression: 'browser.runtime.getManifest().version' })
          export default defineBackground(() => {
            Object.assign(globalThis, { result: [nameOf().toUpperCase(), version(), triple(2), basics].join(' ') })
          })`,
      },
      'wxt@0.21',
      'typescript@6',
    )
    await project.ok('fnspec init')
  }, 600_000)

  extensionTest(
    'builds twice with a spec among its entries, and runs in Chromium',
    async (load) => {
      project.write({
        'wxt.config.ts': project
          .read('wxt.config.ts')
          .replace('modules:', 'fnspec: { globals: [] }, $&'),
      })
      await project.ok('wxt prepare && npm run compile && fnspec check --deny-warnings')
      expect(project.has('entrypoints/background.fnspec.d.json.ts')).toBe(true)
      await project.ok('wxt build')
      expect(await project.sh('wxt build')).toMatchObject({
        status: 0,
        output: expect.not.stringMatching(/warn/i),
      })
      expect(await load(project.path('.output/chrome-mv3'), () => globalThis.result)).toBe(
        `APP 1.0.0 6 ${BASICS_OUTPUT}`,
      )
    },
  )

  test('with only the Vite plugin, such a spec gets a warning in place of a declaration file', async () => {
    project.write({
      'wxt.config.ts':
        "import fnspec from 'fnspec/vite'\nexport default { vite: () => ({ plugins: [fnspec()] }) }",
    })
    project.remove('utils/math.fnspec.json')
    project.write({ 'utils/index.ts': 'export const triple = Number' })
    expect(await project.ok('fnspec types')).toContain('[spec-among-entries]')
    await project.ok('wxt build && wxt build')
  })
})

describe('Astro', () => {
  const PAGE = `---
import { generateFunction, js } from 'fnspec'
import basics from '../basics/main.js'
import letters from '../layered/main.js'
import greet from './greet.fnspec.json'
interface Props { unused?: string }
const rule = generateFunction({ name: 'rule', args: ['a: number'], body: js\`
  const text = \\\`
---
\\\`
  return a-- - text.trim().length + '</script>'.length\` })
---
<pre>{basics}</pre><b>{letters}</b><i>{greet(String(rule(1)))}</i>
<script>
  import { generateFunction } from 'fnspec'
  document.title = generateFunction({ name: 'title', constants: { n: 21 }, expression: '"in a script" + n' })()
</script>
`
  let project
  beforeAll(async () => {
    project = await platformProject(
      {
        ...inFolder('src/basics', BASICS_MODULE),
        ...inFolder('src/layered', LAYERED_MODULE),
        'tsconfig.json': { extends: 'astro/tsconfigs/strict' },
        'astro.config.mjs':
          "// @ts-check\nimport { defineConfig } from 'astro/config';\n\nexport default defineConfig({});\n",
        'src/pages/greet.fnspec.json': TYPED_GREET,
        'src/pages/index.astro': PAGE,
      },
      'astro@7',
    )
    await project.ok('fnspec init')
  }, 600_000)

  test('`astro build` compiles the frontmatter and the scripts of a page', async () => {
    expect((await project.sh('astro build')).output).toContain('[spec-among-entries]')
    await project.ok('astro build')
    const html = project.read('dist/index.html')
    expect(html).toContain(`<pre>${BASICS_OUTPUT}</pre><b>aaa</b><i>Hello, 7!</i>`)
    expect(html).toContain('in a script21')
  })

  test('`astro dev` follows edits', async () => {
    await project.serve(
      `astro dev --ignore-lock --host 127.0.0.1 --port ${await freePort()}`,
      async (get) => {
        await eventuallyShows(() => get('/'), 'Hello, 7!')
        for (const [files, letters] of EDITS) {
          project.write(inFolder('src/layered', files))
          await eventuallyShows(() => get('/'), `>${letters}</b>`)
        }
        project.write({ 'src/pages/index.astro': PAGE.replace('a-- -', 'a-- +') })
        await eventuallyShows(() => get('/'), 'Hello, 13!')
      },
    )
  })

  test('an error in the frontmatter is shown at its place', async () => {
    const page = PAGE.replace('a-- -', 'a @ ')
    project.write({ 'src/pages/index.astro': page })
    expect((await project.sh('astro build')).output).toContain(`index.astro:${placeOf(page, '@ ')}`)
  })
})

describe('Nuxt', () => {
  let project
  beforeAll(async () => {
    project = await platformProject(
      {
        ...inFolder('lib/basics', BASICS_MODULE),
        ...inFolder('lib/layered', LAYERED_MODULE),
        'tsconfig.json': {
          files: [],
          references: ['app', 'server'].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` })),
        },
        'nuxt.config.ts':
          "export default defineNuxtConfig({\n  compatibilityDate: '2025-07-15',\n  devtools: { enabled: false },\n  fnspec: { exclude: ['lib/plain.*'] }\n})\n",
        'lib/plain.fnspec.json': { name: 'plain', body: '' },
        'app/pages/greet.fnspec.json': TYPED_GREET,
        'app/pages/index.vue': `<script setup lang="ts">
          import { generateFunction } from 'fnspec'
          import greet from './greet.fnspec.json'
          import basics from '../../lib/basics/main.js'
          import plain from '../../lib/plain.fnspec.json'
          const two = generateFunction({ name: 'two', expression: '"two"' })
          </script>
          <template><div><pre>{{ basics }}</pre><b>{{ greet(two()) }} {{ typeof plain }}</b></div></template>`,
        'server/api/greet.fnspec.json': TYPED_GREET,
        'server/utils/math.fnspec.json': [{ name: 'triple', args: 'n', expression: 'n * 3' }],
        'server/utils/index.ts': "export { triple } from './math.fnspec.json'",
        'server/api/all.ts': `import { generateFunction } from 'fnspec'
          import greet from './greet.fnspec.json'
          import basics from '../../lib/basics/main.js'
          import letters from '../../lib/layered/main.js'
          const three: () => string = generateFunction({ name: 'three', expression: '"three"' })
          export default defineEventHandler(() => [triple(2), greet(three()), basics, \`<\${letters}>\`].join(' '))`,
      },
      'nuxt@4',
    )
    await project.ok('fnspec init && fnspec types')
  }, 600_000)

  async function expectBoth(get) {
    await eventuallyShows(() => get('/api/all'), `6 Hello, three! ${BASICS_OUTPUT} <aaa>`)
    await eventuallyShows(() => get('/'), `<pre>${BASICS_OUTPUT}</pre><b>Hello, two! object</b>`)
  }

  test('`nuxt build` compiles the app and the routes of Nitro, with declaration files beside them', async () => {
    await project.ok('nuxt build')
    expect(project.has('server/api/greet.fnspec.d.json.ts')).toBe(true)
    const env = `env HOST=127.0.0.1 PORT=${await freePort()}`
    await project.serve(
      `${env} node --disallow-code-generation-from-strings .output/server/index.mjs`,
      expectBoth,
    )
  })

  test('`nuxt dev` follows edits, and lets TypeScript read the declarations', async () => {
    await project.serve(
      `nuxt dev --host 127.0.0.1 --port ${await freePort()} --no-fork`,
      async (get) => {
        await expectBoth(get)
        for (const [files, letters] of EDITS) {
          project.write(inFolder('lib/layered', files))
          await eventuallyShows(() => get('/api/all'), `<${letters}>`)
        }
      },
    )
    for (const name of ['app', 'server']) {
      expect(project.read(`.nuxt/tsconfig.${name}.json`)).toContain(
        '"allowArbitraryExtensions": true',
      )
    }
  })
})
