import { DECLARATIONS } from '@fnspec/project'

/** The options of unimport, which Nitro and WXT use. */
export interface AutoImports {
  dirsScanOptions?: { fileFilter?: (file: string) => boolean }
}

/** It would import a name from a spec's declarations, which have no code. */
export function keepFromAutoImports(imports: AutoImports): void {
  const { fileFilter = () => true } = (imports.dirsScanOptions ??= {})
  imports.dirsScanOptions.fileFilter = (file) => !DECLARATIONS.test(file) && fileFilter(file)
}
