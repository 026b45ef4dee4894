import {
  CodeActionKind,
  type CodeAction,
  type Position,
  type Range,
} from 'vscode-languageserver/node'
import { cursorOver } from '../cursor.ts'
import { Draft } from '../draft/draft.ts'
import { PLAIN, StringWriter } from '../string-writer.ts'
import type { Workspace } from '../workspace/workspace.ts'
import type { Problem } from './problems.ts'

export async function fixesIn(
  problems: readonly Problem[],
  range: Range,
  workspace: Workspace,
): Promise<CodeAction[]> {
  const actions: CodeAction[] = []
  for (const { diagnostic, fix } of problems) {
    const { start, end } = diagnostic.range
    if (!fix || isBefore(end, range.start) || isBefore(range.end, start)) continue
    const { span, meant } = fix
    const { name, text } = span.source
    const cursor = PLAIN.test(meant) ? undefined : await cursorOver(workspace, name, span)
    const writer = new StringWriter(cursor?.draft ?? Draft.marked(name, text, span), cursor?.sketch)
    const edits = writer.write(meant, span)
    if (!edits.length) continue
    actions.push({
      title: meant === '\\' ? 'Double the backslash' : `Change to ${meant}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: true,
      edit: { changes: { [workspace.files.uriOf(name)]: edits } },
    })
  }
  return actions
}

function isBefore(a: Position, b: Position): boolean {
  return (a.line - b.line || a.character - b.character) < 0
}
