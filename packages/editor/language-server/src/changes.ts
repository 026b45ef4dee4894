import { MODULES, Poller, YAML } from '@fnspec/project'
import { TextDocument } from 'vscode-languageserver-textdocument'
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  TextDocuments,
  type Connection,
  type FileEvent,
  type InitializeParams,
} from 'vscode-languageserver/node'
import type { Publisher } from './features/publisher.ts'
import { pathsOf } from './workspace/files.ts'
import type { Workspace } from './workspace/workspace.ts'

const SOURCES = [MODULES, YAML, /\.json$/]
const POLL_MS = 1000

export function followDocuments(
  connection: Connection,
  workspace: Workspace,
  publisher: Publisher,
): void {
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

export function followDisk(
  connection: Connection,
  workspace: Workspace,
  publisher: Publisher,
  { capabilities }: InitializeParams,
): void {
  const reload = (keepsLayout: boolean = false): void => {
    workspace.reload(keepsLayout)
    publisher.schedule()
  }

  // A log that grows all the time would keep every check from ending.
  const matters = ({ type, uri }: FileEvent): boolean =>
    !uri.includes('/.git/') &&
    (type !== FileChangeType.Changed ||
      SOURCES.some((pattern) => pattern.test(uri)) ||
      pathsOf(uri).some((file) => workspace.files.wasRead(file)))
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const own = changes.filter(matters)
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
    workspace.files.poller = new Poller(() => reload(), POLL_MS)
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
