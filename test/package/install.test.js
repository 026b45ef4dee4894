import { cpSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { brokenLinksIn } from '../support/links.js'
import { APP, expectMainJob, pack } from '../support/packed.js'
import { ROOT, createProject, installed, succeed } from '../support/project.js'

describe('installed from the tarball', () => {
  let tarball, project, installing
  beforeAll(async () => {
    tarball = await pack()
    project = createProject(APP, { linkFnspec: false })
    installing = await project.exec(
      'npm',
      'install',
      tarball,
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
    )
  })

  test('npm has nothing to warn of', () => {
    expect(installing).toMatchObject({
      status: 0,
      output: expect.not.stringMatching(/warn|script/i),
    })
  })

  test('its examples come without what was installed or built in them', () => {
    const files = readdirSync(project.path('node_modules/fnspec/examples'), { recursive: true })
    expect(files.filter((name) => /node_modules|\bdist\b|\.fnspec\.d\./.test(name))).toEqual([])
  })

  test('the links of its manual work', () => {
    const pages = readdirSync(project.path('node_modules/fnspec'), { recursive: true }).filter(
      (name) => name.endsWith('.md'),
    )
    expect(pages).toContain('README.md')
    expect(
      pages.flatMap((page) => brokenLinksIn(project.path(`node_modules/fnspec/${page}`))),
    ).toEqual([])
  })

  test('it does the main job', () => expectMainJob(project))

  test('publint and arethetypeswrong find nothing', async () => {
    const bin = (name) => join(ROOT, 'test/node_modules/.bin', name)
    expect(await succeed(project.exec(bin('publint'), 'run', tarball, '--strict'))).toContain(
      'All good',
    )
    expect(await succeed(project.exec(bin('attw'), tarball, '--no-definitely-typed'))).toContain(
      'No problems found',
    )
  })

  test('every entry loads with import and with require, and has the promised exports', async () => {
    const entries = Object.keys(
      JSON.parse(project.read('node_modules/fnspec/package.json')).exports,
    ).filter((key) => !key.endsWith('.json'))
    project.write({
      'entries.cjs': `for (const entry of ${JSON.stringify(entries)}.map((key) => 'fnspec' + key.slice(1))) {
        const required = require(entry)
        import(entry).then((imported) => console.log(entry, Object.keys(imported).join(), typeof required === typeof (imported.default ?? imported)))
      }`,
    })
    expect((await project.run('entries.cjs')).split('\n').toSorted().join('\n'))
      .toMatchInlineSnapshot(`
      "fnspec dedent,generateFunction,generateFunctions,js,singleLine true
      fnspec/babel default true
      fnspec/bun default true
      fnspec/compiler FnspecError,compile,toAst,transform true
      fnspec/esbuild default true
      fnspec/eslint default true
      fnspec/jest default true
      fnspec/loader default true
      fnspec/metro default true
      fnspec/nuxt default true
      fnspec/prettier default,parsers true
      fnspec/register  true
      fnspec/rolldown default true
      fnspec/rollup default true
      fnspec/rsbuild default true
      fnspec/rspack default true
      fnspec/runtime FnspecError,FunctionGenerator true
      fnspec/vite default true
      fnspec/webpack default true
      fnspec/wxt default true"
    `)
    expect(project.read('node_modules/fnspec/dist/index.js')).not.toMatch(/^import /m)
  })

  test('the compiler imports no CommonJS, which Node would have to lex first', async () => {
    project.write({
      'hooks.mjs': `export async function load(url, context, next) {
        const loaded = await next(url, context)
        if (loaded.format === 'commonjs') throw new Error('Imported ' + url)
        return loaded
      }`,
      'load.mjs': `import { register } from 'node:module'
        register('./hooks.mjs', import.meta.url)
        console.log(typeof (await import('fnspec/compiler')).compile)`,
    })
    expect(await project.run('load.mjs')).toBe('function')
  })

  describe.each(['typescript-5', 'typescript', 'typescript-7'])('%s', (typescript) => {
    test.each(['preserve', 'nodenext'])('accepts the types, with module %s', async (module) => {
      cpSync(new URL('types', import.meta.url), project.path('types'), { recursive: true })
      project.write({
        'types/tsconfig.json': {
          compilerOptions: {
            strict: true,
            noEmit: true,
            module,
            target: 'es2023',
            types: [],
            allowArbitraryExtensions: true,
          },
          include: [
            'macros.ts',
            'documents.ts',
            module === 'nodenext' ? 'files-nodenext.ts' : 'files.ts',
          ],
        },
      })
      await succeed(project.exec('npx', '--no', 'fnspec', 'types', 'types'))
      const directory = installed(typescript)
      const { bin } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'))
      expect(await project.node(join(directory, bin.tsc), '--project', 'types')).toMatchObject({
        status: 0,
        output: '',
      })
    })
  })
})
