import { execSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { GRAMMARS, manifestFor, pathOf } from '../../packages/editor/vscode/src/manifest.ts'

export const ROOT: string = join(import.meta.dirname, '../..')
export const SERVER: string = join(ROOT, 'packages/editor/language-server/dist')
export const EXTENSION: string = join(ROOT, 'packages/editor/vscode/dist')
const OUT = join(ROOT, 'editor-dist')

const require = createRequire(join(EXTENSION, '../package.json'))

function writeJson(file: string, value: object): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`)
}

function describe(folder: string, manifest: object): void {
  writeJson(join(folder, 'package.json'), manifest)
  cpSync(join(folder, '../README.md'), join(folder, 'README.md'))
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'))
}

export function packServer(version: string): void {
  // TypeScript looks for these beside itself.
  const libraries = dirname(require.resolve('typescript'))
  for (const name of readdirSync(libraries).filter((one) => /^lib.*\.d\.ts$/.test(one))) {
    cpSync(join(libraries, name), join(SERVER, name))
  }
  const name = 'fnspec-language-server'
  const { description } = require('../language-server/package.json')
  const { engines, license } = require(join(ROOT, 'package.json'))
  describe(SERVER, { name, version, description, license, engines, bin: { [name]: 'server.cjs' } })

  const tarball = execSync('npm pack --silent', { cwd: SERVER, encoding: 'utf8' }).trim()
  mkdirSync(OUT, { recursive: true })
  renameSync(join(SERVER, tarball), join(OUT, `${name}.tgz`))
}

export async function packExtension(version: string): Promise<void> {
  cpSync(SERVER, join(EXTENSION, 'server'), { recursive: true })
  cpSync(join(ROOT, 'schema.json'), join(EXTENSION, 'schema.json'))
  for (const grammar of GRAMMARS.keys()) writeJson(join(EXTENSION, pathOf(grammar)), grammar)
  describe(EXTENSION, manifestFor(version))
  // Without this file, vsce warns that the package may hold too much.
  writeFileSync(join(EXTENSION, '.vscodeignore'), 'server/README.md\n')

  await require('@vscode/vsce').createVSIX({
    cwd: EXTENSION,
    packagePath: join(OUT, 'fnspec.vsix'),
    dependencies: false,
    allowMissingRepository: true,
  })
  console.log(
    `Wrote ${readdirSync(OUT)
      .map((name) => `editor-dist/${name}`)
      .join(' and ')}.`,
  )
}
