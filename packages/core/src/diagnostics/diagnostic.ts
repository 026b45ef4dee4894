export interface Diagnostic {
  /** Stable; see docs/errors.md. */
  code: string
  severity: 'error' | 'warning'
  message: string
  file: string
  /** From 1. */
  line: number
  /** From 1, in UTF-16 code units. */
  column: number
  hint?: string
  /** The lines around the place, with a caret. Not enumerable. */
  readonly frame: string
  /** The line itself. Not enumerable. */
  readonly lineText: string
}

/** A message is for reading; the rest stay in `diagnostics`. */
const MOST_SHOWN = 100

export function formatDiagnostic(diagnostic: Omit<Diagnostic, 'lineText'>): string {
  const { file, line, column, severity, message, code, frame, hint } = diagnostic
  return [
    `${file}:${line}:${column}: ${severity}: ${message.replace(/$/m, ` [${code}]`)}`,
    frame,
    hint && `  hint: ${hint}`,
  ]
    .filter(Boolean)
    .join('\n')
}

export class FnspecError extends Error {
  override readonly name: string = 'FnspecError'
  /** Every problem that was found, errors first. */
  declare readonly diagnostics: Diagnostic[]
  /** The files that were read or looked for, which a watcher should keep watching. */
  declare readonly dependencies: string[]

  /** The entries and module formats of the package each have their own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      (value as FnspecError | undefined)?.name === 'FnspecError' &&
      'diagnostics' in (value as object)
    )
  }

  constructor(diagnostics: Diagnostic[], dependencies: string[] = []) {
    const shown = diagnostics.slice(0, MOST_SHOWN).map(formatDiagnostic)
    if (diagnostics.length > MOST_SHOWN) {
      shown.push(`... and ${diagnostics.length - MOST_SHOWN} more.`)
    }
    super(shown.join('\n\n'))
    // Not enumerable, or an uncaught error would print everything twice.
    Object.defineProperties(this, {
      diagnostics: { value: diagnostics },
      dependencies: { value: dependencies },
    })
  }
}
