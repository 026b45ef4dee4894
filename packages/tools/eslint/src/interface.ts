// The part of ESLint's interface that is used. Its own types would make it a dependency.

export interface Fix {
  range: [number, number]
  text: string
}

export interface Message {
  ruleId: string | null
  severity: 1 | 2
  message: string
  fatal?: true
  line: number
  column: number
  endLine?: number | undefined
  endColumn?: number | undefined
  fix?: Fix | undefined
  suggestions?: { desc: string; fix: Fix }[] | undefined
  suppressions?: { kind: string; justification: string }[]
}

export interface Processor {
  meta?: { name: string; version?: string }
  supportsAutofix?: boolean
  preprocess(text: string, file: string): (string | { text: string; filename: string })[]
  postprocess(lists: any[][], file: string): any[]
}

/** ESLint takes functions in place of globs, though its types don't say so. */
export interface Config {
  name: string
  files?: any[]
  ignores?: any[]
  processor?: Processor
  languageOptions?: {
    sourceType: 'module' | 'script'
    parserOptions: Record<string, unknown>
  }
  rules?: Record<string, 'off'>
}
