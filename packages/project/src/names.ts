export const SPECS: RegExp = /\.fnspec\.(?:json|ya?ml)$/
export const DECLARATIONS: RegExp = /\.fnspec\.d\.(?:json|ya?ml)\.ts$/
export const YAML: RegExp = /\.ya?ml$/
export const MODULES: RegExp = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/

/** For a bundler's own filter, which finds a plain word quickest. It lets through all that may hold a macro. */
export const QUOTED_NAME: RegExp = /["'`]fnspec["'`]/

/** `from` or a call of `require`, then only comments and brackets, then the name. */
const MACRO_IMPORT =
  /(?:\bfrom|\brequire|>\()(?:[\s()]|\?\.|\/\/[^\r\n]*[\r\n]|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/)*["'`]fnspec["'`]/

/** The one answer for every host, the commands and the editor. A module without it is never parsed. */
export function mayHoldMacro(code: string): boolean {
  return code.includes('fnspec') && MACRO_IMPORT.test(code)
}

export function isSpecFile(path: string): boolean {
  return SPECS.test(path)
}

export function declarationFileOf(specFile: string): string {
  return specFile.replace(/\.\w+$/, '.d$&.ts')
}

export function specFileOf(declarationFile: string): string {
  return declarationFile.replace(/\.d(\.(?:json|ya?ml))\.ts$/, '$1')
}
