import { readFileSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { Marked } from 'marked'
import { gfmHeadingId } from 'marked-gfm-heading-id'
import type { Plugin } from 'vite'

const ROOT = join(import.meta.dirname, '../../..')
const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>fnspec manual</title><link rel="icon" href="data:,"><style>
:root { color-scheme: light dark }
body { max-width: 52rem; margin: auto; padding: 1rem; font: 16px/1.5 system-ui, sans-serif }
pre, table { display: block; overflow: auto }
pre { padding: 0.75rem; background: #8882 }
td, th { padding: 0.25rem 0.75rem 0.25rem 0; text-align: left; vertical-align: top }
img { max-width: 100% }
</style>`

/** Writes the README and the manual beside the page, so that its link works on any server. */
export function manual(): Plugin {
  return {
    name: 'manual',
    generateBundle() {
      const docs = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
      const files = ['README.md', ...docs.map((name) => `docs/${name.replaceAll('\\', '/')}`)]
      for (const file of files.filter((name) => /\.(?:md|png)$/.test(name))) {
        const bytes = readFileSync(join(ROOT, file))
        const source = file.endsWith('.md') ? pageOf(file, bytes.toString(), files) : bytes
        this.emitFile({
          type: 'asset',
          fileName: `manual/${file.replace(/\.md$/, '.html')}`,
          source,
        })
      }
    },
  }
}

function pageOf(file: string, markdown: string, files: readonly string[]): string {
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type !== 'link' || /^(?:\w+:|#)/.test(token.href)) return
      const target = posix.join(posix.dirname(file), token.href.split('#')[0]!)
      // The examples are not copied, so a link to one is only text.
      if (!files.includes(target)) Object.assign(token, { type: 'em' })
      token.href = token.href.replace(/\.md\b/, '.html')
    },
  })
  return HEAD + marked.parse(markdown, { async: false })
}
