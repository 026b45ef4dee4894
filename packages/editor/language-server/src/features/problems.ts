import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { Report, parseModule, type Correction, type Finding } from '@fnspec/core'
import { placeAt, type Text } from '@fnspec/text'
import { modulesOf, subjectsIn, type Subject } from '@fnspec/typecheck'
import ts from 'typescript'
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver/node'
import { Draft } from '../draft/draft.ts'
import { mend } from '../draft/mend.ts'
import { rangeOf, spanOf, spanOfWord, tokenAt, type Span } from '../spans.ts'
import { inFolder, type TypeService } from '../typescript/service.ts'
import { misspellingIn } from '../typescript/spelling.ts'
import type { Workspace } from '../workspace/workspace.ts'

export interface Problem {
  readonly file: string
  readonly diagnostic: Diagnostic
  readonly fix?: { readonly span: Span; readonly meant: string } | undefined
}

/** What `fnspec check` finds for an owner. It comes in batches, so that the caller can pause or stop. */
export function* problemsOf(owner: string, workspace: Workspace): Iterable<Problem[]> {
  const typed = Draft.of(owner, workspace.files.textOf(owner))
  // A fault in the code around a macro is for the editor's own TypeScript to show.
  const draft = typed.format === 'script' ? mend(typed) : typed
  if (draft !== typed && !parseModule({ name: owner, text: draft.text })) return
  const { findings, subjects } = workspace.compile(owner, (driver) => ({
    subjects: subjectsIn(owner, driver, draft.text) ?? [],
    findings: driver.report.findings,
  }))
  // What is wrong with a mending is not the user's fault.
  const isTyped = ({ place }: Finding): boolean => {
    const { start, end } = draft.asTyped(tokenAt(place))
    return draft === typed || start < end
  }
  yield findings.filter(isTyped).map((finding) => {
    const problem = problemOf(finding, tokenAt(finding.place), draft)
    const isRefused = finding.diagnostic.code === 'builder-failed' && !workspace.isTrusted
    return isRefused ? { ...problem, diagnostic: { ...problem.diagnostic, ...UNTRUSTED } } : problem
  })

  const service = workspace.serviceFor(owner)
  for (const [path, module] of show(subjects, owner, service)) {
    const { language } = service
    const found = [
      ...language.getSyntacticDiagnostics(path),
      ...language.getSemanticDiagnostics(path),
    ]
    yield found
      .filter(({ category }) => category === ts.DiagnosticCategory.Error)
      .map((error) => typeProblemOf(error, module, draft))
  }
}

const UNTRUSTED: Partial<Diagnostic> = {
  severity: DiagnosticSeverity.Information,
  message: 'This spec is not checked, since builders run only in a trusted workspace.',
}

/** In a folder such as `check` makes, but only in memory. Gives the modules to check. */
function show(subjects: Subject[], owner: string, service: TypeService): Map<string, Text> {
  const id = createHash('sha256').update(owner).digest('hex').slice(0, 12)
  const folder = join(service.project.home, `.fnspec-check-${id}`)
  const { checked, declarations } = modulesOf(subjects, folder)
  service.show(owner, inFolder(folder, [...checked, ...declarations]))
  return inFolder(folder, checked)
}

function typeProblemOf(error: ts.Diagnostic, module: Text, draft: Draft): Problem {
  const { start = 0, length = 0, code } = error
  const message = ts.flattenDiagnosticMessageText(error.messageText, '\n')
  const report = new Report()
  report.add('type-error', placeAt(module, start), message, String(code))
  const slip = misspellingIn(module.value, start, message)
  if (slip) report.correct(placeAt(module, slip.index), slip.typed, slip.meant)
  return problemOf(report.findings[0]!, spanOf(module, start, length), draft)
}

function problemOf({ diagnostic, correction }: Finding, span: Span, draft: Draft): Problem {
  const { code, severity, message, hint, file } = diagnostic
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
