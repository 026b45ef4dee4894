import { expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { createProject, installed, placeOf } from '../support/project.js'
import { MISTYPED, TYPED, TYPED_OUTPUT } from '../support/ts-loader.js'

function build(project, options) {
  const config = {
    entry: './main.ts',
    resolve: { extensions: ['.ts', '.js'] },
    experiments: {},
    output: { path: project.path('dist') },
    module: { rules: [{ test: /\.ts$/, loader: installed('ts-loader'), options }] },
  }
  return BUNDLERS.webpack.build(project, { config, minify: true })
}

test.each([
  ['in its default mode', {}],
  ['to CommonJS', { compilerOptions: { module: 'commonjs' } }],
  ['that only transpiles', { transpileOnly: true }],
])('webpack builds with a ts-loader %s', async (_title, options) => {
  const project = createProject(TYPED)
  expect(await build(project, options)).toEqual({ errors: '', warnings: '' })
  expect(await project.run('dist/main.js')).toBe(TYPED_OUTPUT)
  expect(project.read('dist/main.js')).not.toMatch(/BUILDER|UNUSED|is a macro/)
})

test("it still checks the calls of a macro's function, and the module around it, on its own lines", async () => {
  // An import of a spec's own is all that moves the lines below it.
  const library = `${TYPED['library.ts'].replace(/imports: .*/, '')}\nexport const wrong: string = 1`
  const { errors } = await build(
    createProject({ ...TYPED, ...MISTYPED, 'library.ts': library }),
    {},
  )
  expect(errors.match(/TS\d+/g).toSorted()).toEqual(['TS2322', 'TS2345'])
  expect(errors).toContain(`library.ts(${placeOf(library, 'wrong').replace(':', ',')})`)
})
