// Rolldown and esbuild run these in their own engines, which have no look-ahead.

export const SPEC_ID: RegExp = /\.fnspec\.(?:json|ya?ml)(?:\?.*)?$/

/** The ending may stand in the query, as for a script inside a page or a component. */
export const MODULE_ID: RegExp = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?.*)?$/

/** For hosts where one plugin alone may load a file. Components are left to their own plugins. */
export const SCRIPT_ID: RegExp = /\.[cm]?[jt]sx?$/

/** The name that esbuild and Bun have for the language of a script. */
export function loaderOf(file: string): string {
  return /[jt]sx?$/.exec(file)![0]
}

/** Bun allows JSX in a `.js` file. */
export function bunLoaderOf(file: string): string {
  return file.endsWith('.js') ? 'jsx' : loaderOf(file)
}

/** A whole Astro page, which has to be seen before Astro compiles it. */
export const ASTRO_ID: RegExp = /\.astro$/

/** What any module that reaches `Function` or `eval` has to say. */
export const CODE_GENERATION: RegExp = /Function\b|\beval\b|\bconstructor\b/

/** The file as text, as an address, as a wrapper, or one of a component's other blocks. */
const NOT_CODE = /^\0|[?&](?:raw|url|worker|sharedworker|type=style|commonjs-\w+)(?:&|$)/

/** The file behind an id, unless the id asks for something other than the file's code. */
export function fileOf(id: string): string | undefined {
  return NOT_CODE.test(id) ? undefined : id.replace(/(\.\w+)\?.*$/, '$1')
}

/** A recording is imported with this query for the functions of one package. */
export function recordedQuery(name: string): string {
  return `?fnspec-recorded=${encodeURIComponent(name)}`
}

export const RECORDED_ID: RegExp = /\?fnspec-recorded=([^&?]+)$/

export function recordedNameOf(id: string): string | undefined {
  const name = RECORDED_ID.exec(id)?.[1]
  return name && decodeURIComponent(name)
}

/** What a spec with `documents` imports for one of them. Hosts decode queries in their own ways, hence base64. */
export function memberSpecifier(specName: string, path: string): string {
  return `./${specName}?fnspec-document=${Buffer.from(path).toString('base64url')}`
}

export const MEMBER_ID: RegExp = /[?&]fnspec-document=([\w-]+)/

export function memberPathOf(id: string): string | undefined {
  const encoded = MEMBER_ID.exec(id)?.[1]
  return encoded && Buffer.from(encoded, 'base64url').toString()
}

/** Whether an import with this `type` attribute asks for a file's functions, not for its text or bytes. */
export function isCodeType(type: string | undefined): boolean {
  return !type || type === 'json'
}

/** The opposite in Bun, which also has types that name a language, and `macro`. */
export function isForData(type: string | undefined): boolean {
  return /^(?:text|file|bytes)$/.test(type ?? '')
}
