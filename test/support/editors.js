import { join } from 'node:path'

/** A conda environment with the packages `nvim` and `code-server`, which is VS Code in a browser. */
const prefix = process.env.EDITORS_PREFIX

export const NEOVIM = prefix && join(prefix, 'bin/nvim')
export const VS_CODE = prefix && {
  node: join(prefix, 'bin/node'),
  script: join(prefix, 'share/code-server/out/node/entry.js'),
  extensions: join(prefix, 'share/code-server/lib/vscode/extensions'),
}

if (!prefix) console.warn('The tests in real editors are skipped, since EDITORS_PREFIX is not set.')
