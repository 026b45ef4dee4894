import assert from 'node:assert/strict'
import { execSync } from 'node:child_process'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { dump } from 'js-yaml'
import ts from 'typescript'
import { CURSOR, connect, positionAt } from '../support/language-client.js'
import { handWritten, range, specOf } from './functions.js'
import { ROUNDS, median, table, verdict, write } from './measure.js'

const ROOT = join(import.meta.dirname, '../..')
const OPTIONS = { module: 'preserve', target: 'esnext', strict: true, types: [] }
const CAPABILITIES = {
  textDocument: { completion: { completionList: { itemDefaults: ['editRange'] } } },
}
/** Keys before the timing, so that both sides run optimised code. */
const WARM_UP = 30
/** As a person types. A quick check of the file begins within this time. */
const KEY_PAUSE_MS = 250

/** 200 functions, with a line that is being typed in the middle one. */
const specsWith = (line) =>
  range(200).map((n) => {
    const { name, body } = specOf(n)
    const args = ['amount: number', 'quantity: number']
    return { name, args, body: n === 100 ? body.toSpliced(3, 0, line) : body }
  })

const FORMS = {
  'a.fnspec.json': (specs) => JSON.stringify(specs, null, 2),
  'a.fnspec.yaml': (specs) => dump(specs.map((spec) => ({ ...spec, body: spec.body.join('\n') }))),
  'macros.ts': (specs) =>
    `import { generateFunction, js } from 'fnspec'\n${specs.map(callOf).join('\n')}`,
}
const callOf = ({ name, args, body }) => `export const ${name} = generateFunction({
  name: '${name}',
  args: ${JSON.stringify(args)},
  body: js\`\n    ${body.join('\n    ')}\n  \`,
})`
const byHand = (specs) => specs.map((spec) => `export ${handWritten(spec)}`).join('\n')

/** The service in this process, which parses only the edited part again, as it does in tsserver. */
function typeScriptOn(root, text) {
  const file = join(root, 'hand.ts')
  const { options } = ts.convertCompilerOptionsFromJson(OPTIONS, root)
  let version = 0
  let change
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => String(version),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(version) : ''),
    getScriptSnapshot: (name) =>
      name === file
        ? Object.assign(ts.ScriptSnapshot.fromString(text), { getChangeRange: () => change })
        : ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
  })
  return (at, removed, typed) => {
    text = text.slice(0, at) + typed + text.slice(at + removed)
    change = { span: { start: at, length: removed }, newLength: typed.length }
    version++
    const { entries } = service.getCompletionsAtPosition(file, at + typed.length, {})
    return entries.map(({ name }) => name)
  }
}

function serverOn(editor, name, text) {
  const { uri } = editor.type(name, text).textDocument
  let version = 1
  return async (at, removed, typed) => {
    // What is typed stays on one line.
    const start = positionAt(text, at)
    const after = (length) => ({ ...start, character: start.character + length })
    editor.notify('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ range: { start, end: after(removed) }, text: typed }],
    })
    const position = after(typed.length)
    const list = await editor.request('textDocument/completion', {
      textDocument: { uri },
      position,
    })
    return list.items.map(({ label }) => label)
  }
}

async function race(root, name, line, expected) {
  const specs = specsWith(line + CURSOR)
  const editor = await connect(
    join(ROOT, 'packages/editor/language-server/dist/server.cjs'),
    root,
    {
      capabilities: CAPABILITIES,
    },
  )
  const sides = [
    [FORMS[name](specs), (text) => serverOn(editor, name, text)],
    [byHand(specs), (text) => typeScriptOn(root, text)],
  ].map(([text, open]) => ({
    at: text.indexOf(CURSOR),
    press: open(text.replace(CURSOR, '')),
    ms: [],
  }))
  await editor.diagnostics(name)

  for (let key = 0; key < WARM_UP + 5 * ROUNDS; key++) {
    for (const { at, press, ms } of key % 2 ? sides : sides.toReversed()) {
      const started = performance.now()
      const labels = await press(at, Math.min(key, 1), 'abcdefghijklmnopqrstuvwxyz'[key % 26])
      if (key >= WARM_UP) ms.push(performance.now() - started)
      assert(labels.includes(expected))
    }
    await setTimeout(KEY_PAUSE_MS)
  }
  await editor.stop()
  const [ours, theirs] = sides.map(({ ms }) => ms)
  const ratio = median(ours.map((ms, key) => ms / theirs[key]))
  return [...[ours, theirs].map((ms) => `${median(ms).toFixed(1)} ms`), verdict(ratio, 2)]
}

export async function completion() {
  execSync('npm run editor', { cwd: ROOT, stdio: 'ignore' })
  const root = write('editor', { 'tsconfig.json': JSON.stringify({ compilerOptions: OPTIONS }) })
  const rows = []
  for (const name of Object.keys(FORMS)) {
    rows.push([name, 'a member', ...(await race(root, name, 'gross.', 'toFixed'))])
    rows.push([name, 'a name', ...(await race(root, name, 'void 1 + ', 'quantity'))])
  }
  table(`A completion after a key, in a file of 200 functions (medians of ${5 * ROUNDS} keys)`, [
    ['', 'of', 'the server', 'TypeScript, by hand', 'ratio'],
    ...rows,
  ])
}
