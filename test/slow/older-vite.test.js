import { describe, expect, test } from 'vitest'
import { viteHost } from '../support/bundlers.js'
import { GREET, testBundler } from '../support/fixtures.js'
import { browserTest } from '../support/browser.js'
import { movedIn, viteScript } from '../support/moved.js'
import { createProject, installed } from '../support/project.js'
import { recordInBrowser } from '../support/recording.js'
import { PAGE, showsText, testVite, withPreview, withServer } from '../support/vite-dev.js'

describe.each([
  ['6', () => import('vite-6')],
  ['7', () => import('vite-7')],
])('Vite %s', (major, load) => {
  test('is the version that it claims', async () =>
    expect((await load()).version.split('.')[0]).toBe(major))
  testBundler(viteHost(load))
  testVite(load)

  test('loads the files of a folder', async () => {
    const project = createProject({
      'forms/a.json': ['6 * 7'],
      'forms.fnspec.json': {
        documents: './forms/*.json',
        rules: [{ at: '$[0]', as: 'expression' }],
      },
      'main.js':
        "import forms from './forms.fnspec.json'\nconsole.log(`${(await forms.a()).default[0]()}`)",
    })
    expect(await viteHost(load).build(project)).toEqual({ errors: '', warnings: '' })
    expect(await project.run('dist/main.js')).toBe('42')
  })

  test.each(['serve', 'build'])('says when its define plugin has moved, in %s', async (command) => {
    const project = createProject(
      {
        'greet.fnspec.json': GREET,
        'main.js': "import './greet.fnspec.json'",
        'sound.js': viteScript('', command),
        'moved.js': viteScript("define.name = 'vite:replace'", command),
      },
      { packages: [['vite', installed(`vite-${major}`, 'test/slow')]] },
    )
    expect(await project.node('sound.js')).toMatchObject({ status: 0, stderr: '' })
    expect(movedIn((await project.node('moved.js')).stderr)).toEqual(["Vite's define plugin"])
  })

  browserTest('makes a recording, and uses it in pre-bundling and in a build', async (page) => {
    const project = createProject(
      {
        'node_modules/maker/package.json': { name: 'maker' },
        'node_modules/maker/index.js': 'module.exports = (body) => Function(body)',
        'vite.config.js':
          "import fnspec from 'fnspec/vite'\nexport default { plugins: [fnspec()] }",
        'index.html': PAGE,
        'main.js': "import make from 'maker'\ndocument.body.textContent = make('return 7')()",
      },
      { packages: [['vite', installed(`vite-${major}`, 'test/slow')]] },
    )
    await recordInBrowser(project, {}, async (url) => {
      await page.goto(url)
      await showsText(page, '7')
    })
    project.write({
      'main.js':
        "import make from 'maker'\ntry { document.body.textContent = make('return 1')(); make('return this') } catch (error) { document.body.textContent += error.message.slice(0, 19) }",
    })
    for (const serve of [withServer, withPreview]) {
      const visit = async (url) => {
        await page.goto(url)
        await showsText(page, '1The package "maker"')
      }
      await serve(await load(), project, visit, { options: { recorded: ['vendor.fnspec.json'] } })
    }
  })
})
