import {
  CodeActionKind,
  TextDocumentSyncKind,
  type CancellationToken,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import { followDisk, followDocuments } from './changes.ts'
import { cursorAt, type Cursor } from './cursor.ts'
import { Completions, TRIGGERS } from './features/completion.ts'
import { definitionsAt } from './features/definition.ts'
import { fixesIn } from './features/fixes.ts'
import { hoverAt } from './features/hover.ts'
import { Publisher } from './features/publisher.ts'
import { signaturesAt } from './features/signatures.ts'
import { pathsOf } from './workspace/files.ts'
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
