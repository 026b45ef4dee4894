export const SPECS: RegExp = /\.fnspec\.json$/
export const DECLARATIONS: RegExp = /\.fnspec\.d\.json\.ts$/
export const MODULES: RegExp = /\.(?:[cm]?[jt]sx?|vue|svelte)$/

export function isSpecFile(path: string): boolean {
  return SPECS.test(path)
}

export function declarationFileOf(specFile: string): string {
  return specFile.replace(/\.json$/, '.d.json.ts')
}

export function specFileOf(declarationFile: string): string {
  return declarationFile.replace(/\.d\.json\.ts$/, '.json')
}
