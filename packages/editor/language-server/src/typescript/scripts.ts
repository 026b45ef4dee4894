// TypeScript's parser reads a module that is half typed, which Babel's can't.

import { scriptsIn } from '@fnspec/core'
import ts from 'typescript'

export interface Script {
  readonly tree: ts.SourceFile
  readonly faults: readonly ts.DiagnosticWithLocation[]
}

/** The scripts of a module or a component. Each keeps its positions in the file. */
export function parseScripts(file: string, text: string): Script[] {
  const name = /\.[cm]?[jt]sx?$/.test(file) ? file : `${file}.ts`
  return scriptsIn({ name: file, text }).map(({ start, end }) => {
    const code = ' '.repeat(start) + text.slice(start, end)
    const tree = ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true)
    // The public way to these needs a whole program.
    const { parseDiagnostics } = tree as unknown as { parseDiagnostics: Script['faults'] }
    return { tree, faults: parseDiagnostics }
  })
}
