import { formatDiagnostic, type Diagnostic, type Report } from '@fnspec/core'
import { sourceMapOf, type SourceMap, type Text } from '@fnspec/text'

export interface Message {
  readonly diagnostic: Diagnostic
  /** With its place, frame and hint. */
  readonly text: string
}

/** Nothing is thrown at a host: it has files to keep watching even when a module fails. */
export interface Outcome {
  /** Absent after an error, or if the module stays as it is. */
  readonly output?: { code: string; map: SourceMap } | undefined
  /** All that is left of the module stands where it stood, so a host that can may do without the map. */
  readonly isInPlace?: boolean
  readonly dependencies: readonly string[]
  /** Whether any of those was read for more than its options. */
  readonly readsFiles: boolean
  /** Where a new file would change the result. */
  readonly missing: readonly string[]
  /** Where any file that comes or goes may change it. */
  readonly folders: readonly string[]
  readonly errors: readonly Message[]
  readonly warnings: readonly Message[]
}

export function messagesOf(report: Report, severity: Diagnostic['severity']): Message[] {
  return report.diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map((diagnostic) => ({
      diagnostic,
      get text() {
        return formatDiagnostic(diagnostic)
      },
    }))
}

/** Makes its map only for a host that asks. */
export class Output {
  readonly code: string
  private made: SourceMap | undefined

  constructor(private readonly text: Text) {
    this.code = text.value
  }

  get map(): SourceMap {
    return (this.made ??= sourceMapOf(this.text))
  }
}
