import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-languageserver-protocol/node'

/** Stands for the cursor in the texts of tests. */
export const CURSOR = '¦'

export function positionAt(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return { line: lines.length - 1, character: lines.at(-1).length }
}

function offsetAt(text, { line, character }) {
  const lines = text.split(/(?<=\n|\r(?!\n))/)
  return lines.slice(0, line).join('').length + character
}

export const textIn = (text, { start, end }) =>
  text.slice(offsetAt(text, start), offsetAt(text, end))

export function edited(text, edits) {
  const inOrder = edits
    .map(({ range, newText }) => [offsetAt(text, range.start), offsetAt(text, range.end), newText])
    .toSorted(([a], [b]) => b - a)
  return inOrder.reduce((result, [start, end, put], index) => {
    if (end > inOrder[index - 1]?.[0]) throw new Error('Two edits overlap.')
    return result.slice(0, start) + put + result.slice(end)
  }, text)
}

/** Starts a language server, and speaks to it over stdio as an editor does. */
export async function connect(script, root, { capabilities = {}, ...params } = {}) {
  const server = spawn(process.execPath, [script, '--stdio'], { cwd: root, stdio: 'pipe' })
  server.stderr.resume()
  const connection = createMessageConnection(server.stdout, server.stdin)
  const uriOf = (name) => new URL(name, pathToFileURL(`${root}/`)).href
  const nameOf = (uri) => relative(root, fileURLToPath(uri))
  const documents = new Map()
  const published = new Map()
  const events = new EventEmitter()

  connection.onRequest(() => null)
  connection.onNotification('textDocument/publishDiagnostics', (list) => {
    published.set(nameOf(list.uri), list)
    events.emit('published')
  })
  connection.listen()
  const workspaceFolders = [{ uri: uriOf('.'), name: 'app' }]
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    workspaceFolders,
    capabilities,
    ...params,
  })
  await connection.sendNotification('initialized', {})

  const editor = {
    nameOf,
    uriOf,
    notify: (method, body) => connection.sendNotification(method, body),
    request: (method, body) => connection.sendRequest(method, body),
    textOf: (name) => documents.get(name).text,

    /** Opens a file or replaces its text, without saving. Gives the place of the cursor in it. */
    type(name, marked) {
      const text = marked.replace(CURSOR, '')
      const version = (documents.get(name)?.version ?? 0) + 1
      const textDocument = { uri: uriOf(name), version }
      if (version > 1) {
        editor.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
      } else {
        editor.notify('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'plaintext', text },
        })
      }
      documents.set(name, { text, version })
      return { textDocument, position: positionAt(text, marked.indexOf(CURSOR)) }
    },
    close(name) {
      documents.delete(name)
      published.delete(name)
      editor.notify('textDocument/didClose', { textDocument: { uri: uriOf(name) } })
    },
    ask: (feature, name, marked, more) =>
      editor.request(`textDocument/${feature}`, { ...editor.type(name, marked), ...more }),

    /** The latest list, whatever text it was made for. */
    lastDiagnostics: (name) => published.get(name)?.diagnostics,
    /** Waits for those of the text that is open. */
    async diagnostics(name) {
      const signal = AbortSignal.timeout(60_000)
      while (published.get(name)?.version !== documents.get(name).version) {
        await once(events, 'published', { signal })
      }
      return published.get(name).diagnostics
    },

    /** Gives the server's exit code. */
    async stop() {
      const exit = once(server, 'exit')
      await connection.sendRequest('shutdown')
      await connection.sendNotification('exit')
      const [code] = await exit
      connection.dispose()
      return code
    },
  }
  return editor
}
