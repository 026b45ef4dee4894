import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { BASICS, BASICS_OUTPUT } from '../support/fixtures.js'
import { install, pack } from '../support/packed.js'
import { ROOT, createProject, exec, installed, succeed } from '../support/project.js'

const APP = {
  ...BASICS,
  'vite.config.js':
    "import fnspec from 'fnspec/vite'\nexport default { plugins: [fnspec()], build: { ssr: 'main.js' } }",
}

async function expectMainJob(project) {
  await succeed(project.node(join(installed('vite'), 'bin/vite.js'), 'build'))
  expect(await project.run('dist/main.js')).toBe(BASICS_OUTPUT)
  expect(
    await succeed(
      project.exec('npx', '--no', 'fnspec', 'run', 'greet.fnspec.json', 'greet', 'Ada'),
    ),
  ).toBe('Hello, Ada!')
}

test(
  'installed from git, it builds itself and does the main job',
  { timeout: 300_000 },
  async () => {
    // A repository of the files as they stand, so that what is not yet committed is tested too.
    const repository = createProject({}, { linkFnspec: false })
    const files = await succeed(
      exec('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { cwd: ROOT }),
    )
    for (const file of files.split('\n').filter((name) => existsSync(join(ROOT, name)))) {
      cpSync(join(ROOT, file), repository.path(file))
    }
    for (const command of [
      'init',
      'add .',
      '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -m test',
    ]) {
      await succeed(repository.exec('git', ...command.split(' ')))
    }
    await expectMainJob(await install(APP, `git+${pathToFileURL(repository.root)}`))
  },
)

describe('installed from the tarball', () => {
  let tarball, project
  beforeAll(async () => {
    tarball = await pack()
    project = await install(APP, tarball)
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
      fnspec/compiler FnspecError,compile,toAst,transform true
      fnspec/esbuild default true
      fnspec/jest default true
      fnspec/loader default true
      fnspec/register  true
      fnspec/rolldown default true
      fnspec/rollup default true
      fnspec/rspack default true
      fnspec/runtime FnspecError,FunctionGenerator true
      fnspec/vite default true
      fnspec/webpack default true"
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
