import { expect, test } from 'vitest'
import { after, before, setUp } from '../../../../../test/support/setup.js'

const VITE = {
  'vite.config.js': "import fnspec from 'fnspec/vite'\nexport default { plugins: [fnspec()] }",
}
const TOOLS = { devDependencies: { fnspec: '1', vite: '8', eslint: '^9.1.0', prettier: '^3.7.0' } }
const IMPORT = "«\nimport fnspec from 'fnspec/eslint'»"
const OURS = '...fnspec.configs.recommended'

test.each([
  [
    'eslint.config.js',
    `import js from '@eslint/js'${IMPORT}\nexport default [\n  js.configs.recommended,«\n  ${OURS},»\n]`,
  ],
  [
    'eslint.config.ts',
    `import { defineConfig } from 'eslint/config'${IMPORT}\nconst all = defineConfig([a«, ${OURS}»])\nexport default all`,
  ],
  [
    'eslint.config.mjs',
    `import ts from 'typescript-eslint'${IMPORT}\nexport default ts.config(\n  a,\n  b«,\n  ${OURS}»\n)`,
  ],
  [
    'eslint.config.cjs',
    `const a = require('a')«\nconst fnspec = require('fnspec/eslint')»\nmodule.exports = [a«, ${OURS}»]`,
  ],
  ['.prettierrc', '{ "semi": false«, "plugins": ["fnspec/prettier"]» }'],
  ['.prettierrc.json', '{ "plugins": ["a"«, "fnspec/prettier"»] }'],
  ['.prettierrc', '# Ours\r\nsemi: false\r\n«plugins:\r\n  - fnspec/prettier\r\n»'],
  ['.prettierrc.yaml', 'plugins:\n- a # why«\n- fnspec/prettier»\nsemi: false\n'],
  ['.prettierrc.yml', 'plugins: [a«, fnspec/prettier»]\n'],
  ['prettier.config.js', "export default { plugins: ['a'«, 'fnspec/prettier'»] }"],
  ['.prettierrc.cjs', "module.exports = { semi: false«, plugins: ['fnspec/prettier']» }"],
])('%s gets its plugin last, and once: %#', async (name, marked) => {
  const first = await setUp({ ...VITE, [name]: before(marked) }, TOOLS)
  expect([first.changed[name], first.left]).toEqual([after(marked), []])
})

test('Prettier gets a configuration only where the project has it, and has none', async () => {
  const { changed } = await setUp(VITE, TOOLS)
  expect(JSON.parse(changed['.prettierrc.json'])).toEqual({ plugins: ['fnspec/prettier'] })
  const inManifest = await setUp(VITE, { ...TOOLS, prettier: { semi: false } })
  expect(JSON.parse(inManifest.changed['package.json']).prettier.plugins).toEqual([
    'fnspec/prettier',
  ])
  const without = await setUp(VITE, { devDependencies: { fnspec: '1', vite: '8' } })
  expect([Object.keys(without.changed).join(), without.remarks]).toEqual([
    expect.not.stringContaining('prettier'),
    [],
  ])
})

test.each([
  [
    { 'eslint.config.js': "import make from 'a'\nexport default make({})" },
    {},
    'its list comes from a call',
  ],
  [{ '.eslintrc.json': '{}' }, { devDependencies: { eslint: '^8.57.0' } }, 'needs ESLint 9'],
  [{ '.prettierrc': '{}' }, { devDependencies: { prettier: '~3.6.2' } }, 'needs Prettier 3.7'],
  [{}, { prettier: '@team/prettier-config' }, '`prettier` is not an object'],
  [{ '.prettierrc': '"@team/prettier-config"' }, {}, 'its layout would not survive'],
])('says why it adds nothing to %j %j', async (files, manifest, reason) => {
  const devDependencies = { ...TOOLS.devDependencies, ...manifest.devDependencies }
  const { changed, left, remarks } = await setUp(
    { ...VITE, ...files },
    { ...manifest, devDependencies },
  )
  expect(remarks.join()).toContain(reason)
  expect([left, Object.keys(files).filter((name) => name in changed)]).toEqual([[], []])
})
