import { parseModule, type Correction, type Finding } from '@fnspec/core'
import { spanOf, spanOfWord, tokenAt, type Span } from '@fnspec/embedded'
import { placeAt } from '@fnspec/text'
import { findingsOf, partsToCheck, subjectOf, type TypedFinding } from '@fnspec/typecheck'
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver/node'
import { Draft } from '../draft/draft.ts'
import { mend } from '../draft/mend.ts'
import { rangeOf } from '../ranges.ts'
import { misspellingIn } from '../typescript/spelling.ts'
import type { Workspace } from '../workspace/workspace.ts'

export interface Problem {
  readonly file: string
  readonly diagnostic: Diagnostic
  readonly fix?: { readonly span: Span; readonly meant: string } | undefined
}

/** What `fnspec check` finds for an owner. */
export function problemsOf(owner: string, workspace: Workspace): Problem[] {
  const typed = Draft.of(owner, workspace.files.textOf(owner))
  // A fault in the code around a macro is for the editor's own TypeScript to show.
  const draft = typed.format === 'script' ? mend(typed) : typed
  if (draft !== typed && !parseModule({ name: owner, text: draft.text })) return []
  const subject = workspace.compile(owner, (driver) => subjectOf(owner, driver, draft.text))
  if (!subject) return []

  const service = workspace.serviceFor(owner)
  const parts = partsToCheck(service.project, [subject])
  const modules = new Map(parts.map(({ path, module }) => [path, module]))
  // What is wrong with a mending is not the user's fault.
  const isTyped = ({ place }: Finding): boolean => {
    const { start, end } = draft.asTyped(tokenAt(place))
    return draft === typed || start < end
  }
  return findingsOf(subject, parts.length ? service.show(modules).program : undefined)
    .filter(isTyped)
    .map((finding) => {
      const problem = problemOf(finding, draft)
      const isRefused = finding.diagnostic.code === 'builder-failed' && !workspace.isTrusted
      return isRefused
        ? { ...problem, diagnostic: { ...problem.diagnostic, ...UNTRUSTED } }
        : problem
    })
}

const UNTRUSTED: Partial<Diagnostic> = {
  severity: DiagnosticSeverity.Information,
  message: 'This spec is not checked, since builders run only in a trusted workspace.',
}

function problemOf(finding: TypedFinding, draft: Draft): Problem {
  const { code, severity, message, hint, file } = finding.diagnostic
  const { error, module } = finding.typed ?? {}
  const span = error
    ? spanOf(module!, error.start, error.end - error.start)
    : tokenAt(finding.place)
  const slip = error && misspellingIn(module!.value, error.start, error.message)
  const correction =
    finding.correction ?? (slip && { ...slip, place: placeAt(module!, slip.index) })
  return {
    file,
    diagnostic: {
      range: rangeOf(draft.asTyped(span)),
      severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: 'fnspec',
      code,
      message: hint ? `${message}\n${hint}` : message,
    },
    fix: correction && fixOf(correction, draft),
  }
}

function fixOf({ place, typed, meant }: Correction, draft: Draft): Problem['fix'] {
  const span = spanOfWord(place, typed)
  return span && { span: draft.asTyped(span), meant }
}
