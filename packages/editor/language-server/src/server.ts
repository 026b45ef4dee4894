import {
  CodeActionKind,
  ErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type CancellationToken,
  type Connection,
  type InitializeParams,
  type Position,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import { followDisk, followDocuments } from './changes.ts'
import { cursorAt, type Cursor } from './cursor.ts'
import { Completions, TRIGGERS } from './features/completion.ts'
import { definitionsAt, definitionsOf } from './features/definition.ts'
import { fixesIn } from './features/fixes.ts'
import { hoverAt } from './features/hover.ts'
import { flattened, outlineOf } from './features/outline.ts'
import { Publisher } from './features/publisher.ts'
import { prepareRename, referencesOf, rename } from './features/rename.ts'
import { signaturesAt } from './features/signatures.ts'
import { findName, type Found } from './names/search.ts'
import { pathsOf } from './workspace/files.ts'
import { Workspace } from './workspace/workspace.ts'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGERS, resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] },
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: { label: 'fnspec' },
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
    const renameProvider = !params.capabilities.textDocument?.rename?.prepareSupport || {
      prepareProvider: true,
    }
    return {
      capabilities: { ...CAPABILITIES, renameProvider },
      serverInfo: { name: 'fnspec', version },
    }
  })
  connection.listen()
}

function answer(
  connection: Connection,
  workspace: Workspace,
  publisher: Publisher,
  { capabilities }: InitializeParams,
): void {
  const { files } = workspace
  const { hover, signatureHelp, documentSymbol } = capabilities.textDocument ?? {}
  let isShutDown = false
  connection.onShutdown(() => void (isShutDown = true))
  const whileUp =
    <Args extends unknown[], Result>(handler: (...args: Args) => Result) =>
    (...args: Args): Result => {
      if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down.')
      return handler(...args)
    }

  /** Where `find` finds nothing, the answer is left to the editor's other servers. */
  const at =
    <Subject>(find: (file: string, position: Position) => Promise<Subject | undefined>) =>
    <Params extends TextDocumentPositionParams, Result>(
      feature: (subject: Subject, params: Params) => Result | undefined,
    ) =>
      whileUp(async (params: Params, token: CancellationToken): Promise<Result | null> => {
        if (token.isCancellationRequested) return null
        const [file] = pathsOf(params.textDocument.uri)
        const subject = file && (await find(file, params.position))
        return (subject && feature(subject, params)) || null
      })
  const inCode = at<Cursor>((file, position) => cursorAt(workspace, file, position))
  const onName = at<Found>((file, position) => findName(workspace, file, position, true))
  const onNearName = at<Found>((file, position) => findName(workspace, file, position, false))

  const completions = new Completions(capabilities)
  connection.onCompletion(
    inCode((cursor, { context }) => completions.at(cursor, context?.triggerCharacter)),
  )
  connection.onCompletionResolve(whileUp((item) => completions.explain(item)))
  connection.onHover(inCode((cursor) => hoverAt(cursor, hover?.contentFormat)))
  connection.onSignatureHelp(
    inCode((cursor) =>
      signaturesAt(cursor, signatureHelp?.signatureInformation?.documentationFormat),
    ),
  )
  connection.onDefinition(
    async (params, token) =>
      (await inCode((cursor) => definitionsAt(cursor, files))(params, token)) ??
      onNearName((found) => definitionsOf(found, files))(params, token),
  )
  connection.onReferences(
    onName((found, { context }) => referencesOf(found, context.includeDeclaration, files)),
  )
  connection.onPrepareRename(onName((found) => prepareRename(found, files)))
  connection.onRenameRequest(onName((found, { newName }) => rename(found, newName, files)))
  connection.onDocumentSymbol(
    whileUp(({ textDocument: { uri } }) => {
      const symbols = pathsOf(uri).map((file) => outlineOf(file, workspace))[0] ?? null
      return documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbols
        : symbols && flattened(symbols, uri)
    }),
  )
  connection.onCodeAction(
    whileUp(async ({ textDocument, range }) => {
      const [file] = pathsOf(textDocument.uri)
      return file ? fixesIn(await publisher.problemsIn(file), range, workspace) : []
    }),
  )
}
