export type Severity = 'error' | 'warning'
export type Wording = [message: string, hint: string]

export interface CatalogueEntry<Given extends unknown[]> {
  severity: Severity
  /** The entry's text in docs/errors.md. */
  about: string
  word(...details: Given): Wording
}

export function error<Given extends unknown[]>(
  about: string,
  word: (...details: Given) => Wording,
): CatalogueEntry<Given> {
  return { severity: 'error', about, word }
}

export function warning<Given extends unknown[]>(
  about: string,
  word: (...details: Given) => Wording,
): CatalogueEntry<Given> {
  return { severity: 'warning', about, word }
}

export const ASYNC_HINT = 'To use `await`, add `"async": true` to the spec.'

export const YAML_TEXT_HINT = 'Put the text in quotes, or on the lines below a `|`.'

export const asGiven = (message: string, hint: string): Wording => [message, hint]

export function didYouMean(nearest: string | undefined, otherwise: string): string {
  return nearest === undefined ? otherwise : `Did you mean \`${nearest}\`?`
}

export function wordWholeFunction(noun: string): Wording {
  return [
    `This ${noun} is a whole function${noun === 'body' ? ', which nothing calls' : ', so a call returns that function, not its result'}.`,
    `Give it as \`function\`, in place of \`args\` and \`${noun}\`.`,
  ]
}

export function wordDelimiters(noun: string, open: string, close: string, code: string): Wording {
  const key = noun === 'function' ? noun : /\breturn\b/.test(code) ? 'body' : 'expression'
  return [
    `This ${noun} stands between \`${open}\` and \`${close}\`, which mark code in another format but are code here.`,
    `Remove them, and give what is between them as \`${key}\`. In a document, name them in the rule's \`between\`.`,
  ]
}

/** As `toLocaleString` would, whose first call takes longer than loading the compiler. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}
