import { join } from 'node:path'
import { defineConfig, type UserConfig } from 'tsdown'
import manifest from '../../package.json' with { type: 'json' }
import { notices } from '../notices.ts'
import { EXTENSION, ROOT, SERVER, packExtension, packServer } from './pack.ts'

const { version } = manifest

/** Each is one file with all that it needs, so that neither has anything to install. */
const bundle = {
  cwd: ROOT,
  format: 'cjs',
  target: 'node20.19',
  dts: false,
  deps: {
    alwaysBundle: (id: string) => id !== 'vscode',
    neverBundle: ['vscode'],
    onlyBundle: false,
  },
  checks: { pluginTimings: false, legacyCjs: false },
  // jsonc-parser's default file hides its own imports from bundlers.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  outputOptions: { codeSplitting: false },
} satisfies UserConfig

let pending = 2
const hooks = {
  async 'build:done'() {
    if (--pending) return
    packServer(version)
    await packExtension(version)
  },
}

export default defineConfig([
  {
    ...bundle,
    entry: { server: join(ROOT, 'packages/editor/language-server/src/main.ts') },
    outDir: SERVER,
    define: { VERSION: JSON.stringify(version) },
    banner: '#!/usr/bin/env node',
    plugins: [notices()],
    hooks,
  },
  {
    ...bundle,
    entry: { extension: join(ROOT, 'packages/editor/vscode/src/extension.ts') },
    outDir: EXTENSION,
    plugins: [notices()],
    hooks,
  },
])
