import { workspace, type ExtensionContext, type TextDocument } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'

const SPECS = '**/*.fnspec.{json,yaml,yml}'
/** By name, since the editor may give a document a language of its own. JSON may have any name. */
const FILES = '**/*.{json,jsonc,yaml,yml,csv,tsv,js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}'

let client: LanguageClient | undefined

/** The server starts at the first sign of fnspec, so other projects don't pay for it. */
export async function activate(context: ExtensionContext): Promise<void> {
  const start = (): void => {
    if (client) return
    client = createClient(context)
    void client.start()
  }
  const startFor = (document: TextDocument): void => {
    if (!client && usesFnspec(document)) start()
  }

  context.subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeTextDocument(({ document }) => startFor(document)),
    workspace.onDidGrantWorkspaceTrust(() => client?.restart()),
  )
  workspace.textDocuments.forEach(startFor)
  if (!client && (await workspace.findFiles(SPECS, '**/node_modules/**', 1)).length) start()
}

export async function deactivate(): Promise<void> {
  await client?.stop()
}

/** A package.json that lists fnspec counts too. */
function usesFnspec(document: TextDocument): boolean {
  if (document.uri.scheme !== 'file') return false
  return document.fileName.includes('.fnspec.') || /["']fnspec["']/.test(document.getText())
}

function createClient(context: ExtensionContext): LanguageClient {
  return new LanguageClient(
    'fnspec',
    'fnspec',
    { module: context.asAbsolutePath('server/server.cjs'), transport: TransportKind.stdio },
    {
      documentSelector: [
        { scheme: 'file', pattern: FILES },
        { scheme: 'file', language: 'json' },
      ],
      initializationOptions: () => ({ trusted: workspace.isTrusted }),
    },
  )
}
