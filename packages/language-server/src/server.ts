import { fileURLToPath } from 'node:url'
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  TextDocumentSyncKind,
  TextDocuments,
  type CancellationToken,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { cursorAt, type Cursor } from './cursor.ts'
import { Completions, TRIGGERS } from './features/completion.ts'
import { definitionsAt } from './features/definition.ts'
import { fixesIn } from './features/fixes.ts'
import { hoverAt } from './features/hover.ts'
import { Publisher } from './features/publisher.ts'
import { signaturesAt } from './features/signatures.ts'
import { Workspace } from './workspace/workspace.ts'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGERS, resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] },
  definitionProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}
const POLL_MS = 1000

export function serve(connection: Connection, version: string): void {
  connection.onInitialize((params) => {
    const { rootUri, workspaceFolders, initializationOptions } = params
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])
    const workspace = new Workspace(
      folders.flatMap(pathsOf),
      initializationOptions?.trusted === true,
    )
    const publisher = new Publisher(workspace, connection)
    followDocuments(connection, workspace, publisher)
    connection.onInitialized(() => followDisk(connection, workspace, publisher, params))
    answer(connection, workspace, publisher, params)
    return { capabilities: CAPABILITIES, serverInfo: { name: 'fnspec', version } }
  })
  connection.listen()
}

/** None for a text that has no file. */
function pathsOf(uri: string): string[] {
  return uri.startsWith('file:') ? [fileURLToPath(uri)] : []
}

function followDocuments(connection: Connection, workspace: Workspace, publisher: Publisher): void {
  const update = (uri: string, document: TextDocument | undefined): void => {
    for (const file of pathsOf(uri)) {
      workspace.edit(file, document)
      publisher.schedule(file)
    }
  }
  const documents = new TextDocuments(TextDocument)
  documents.onDidChangeContent(({ document }) => update(document.uri, document))
  documents.onDidClose(({ document }) => update(document.uri, undefined))
  documents.listen(connection)
}

function followDisk(
  connection: Connection,
  workspace: Workspace,
  publisher: Publisher,
  { capabilities }: InitializeParams,
): void {
  const reload = (keepsLayout: boolean = false): void => {
    workspace.reload(keepsLayout)
    publisher.schedule()
  }

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const own = changes.filter(({ uri }) => !uri.includes('/.git/'))
    const keepsLayout = own.every(
      ({ type, uri }) => type === FileChangeType.Changed && !uri.endsWith('.json'),
    )
    if (own.length) reload(keepsLayout)
  })
  if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    const watchers = [{ globPattern: '**/*' }]
    void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers })
  } else {
    connection.onDidSaveTextDocument(() => reload())
    setInterval(() => workspace.files.haveChangedOnDisk() && reload(), POLL_MS).unref()
  }

  if (!capabilities.workspace?.workspaceFolders) return
  connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
    for (const folder of removed.flatMap(({ uri }) => pathsOf(uri))) {
      workspace.folders.delete(folder)
    }
    for (const folder of added.flatMap(({ uri }) => pathsOf(uri))) workspace.folders.add(folder)
    reload()
  })
}

function answer(
  connection: Connection,
  workspace: Workspace,
  publisher: Publisher,
  { capabilities }: InitializeParams,
): void {
  /** Outside a spec's code there is no cursor, and the answer is left to the editor's other servers. */
  const inCode =
    <Params extends TextDocumentPositionParams, Result>(
      feature: (cursor: Cursor, params: Params) => Result | undefined,
    ) =>
    async (params: Params, token: CancellationToken): Promise<Result | null> => {
      if (token.isCancellationRequested) return null
      const [file] = pathsOf(params.textDocument.uri)
      const cursor = file && (await cursorAt(workspace, file, params.position))
      return (cursor && feature(cursor, params)) || null
    }

  const completions = new Completions(capabilities)
  connection.onCompletion(
    inCode((cursor, { context }) => completions.at(cursor, context?.triggerCharacter)),
  )
  connection.onCompletionResolve((item) => completions.explain(item))
  connection.onHover(inCode(hoverAt))
  connection.onSignatureHelp(inCode(signaturesAt))
  connection.onDefinition(inCode((cursor) => definitionsAt(cursor, workspace.files)))
  connection.onCodeAction(async ({ textDocument, range }) => {
    const [file] = pathsOf(textDocument.uri)
    return file ? fixesIn(await publisher.problemsIn(file), range, workspace) : []
  })
}
