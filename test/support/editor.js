import { join } from 'node:path'
import { afterAll, expect } from 'vitest'
import { connect, edited } from './language-client.js'
import { install } from './packed.js'
import { ROOT, createProject } from './project.js'

export const VSIX = join(ROOT, 'editor-dist/fnspec.vsix')

let installing
/** A project that has installed the server's tarball, and nothing else. */
export const installServer = () =>
  (installing ??= install({}, join(ROOT, 'editor-dist/fnspec-language-server.tgz')))

const running = []
afterAll(async () => {
  for (const editor of running) expect(await editor.stop()).toBe(0)
})

export const TSCONFIG = {
  compilerOptions: { module: 'preserve', target: 'esnext', strict: true, types: [] },
}

/** A project, and an editor on it that talks to the packed server. */
export async function openProject(files, { packages, folder, ...params } = {}) {
  const project = createProject(files, { packages, folder })
  const script = (await installServer()).path('node_modules/.bin/fnspec-language-server')
  const editor = await connect(script, project.root, params)
  running.push(editor)

  return Object.assign(editor, {
    project,
    async labels(name, marked) {
      return (await editor.ask('completion', name, marked))?.items.map(({ label }) => label)
    },
    /** The text after an item is picked. */
    async pick(label, name, marked) {
      const { items } = await editor.ask('completion', name, marked)
      const { textEdit, additionalTextEdits = [] } = items.find((item) => item.label === label)
      return edited(editor.textOf(name), [textEdit, ...additionalTextEdits])
    },
    diagnose(name, text = project.read(name)) {
      editor.type(name, text)
      return editor.diagnostics(name)
    },
  })
}
