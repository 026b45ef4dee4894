import { parse } from 'node:path'
import { readTsconfig, toPosix } from '@fnspec/project'

/** The project's settings hold, but for those about output, and those that a body can't or needn't meet. */
const OVERRIDES = {
  noEmit: true,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  isolatedDeclarations: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  declarationDir: null,
  outFile: null,
  mapRoot: null,
  sourceRoot: null,
  inlineSources: null,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  noImplicitAny: false,
  noImplicitThis: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  verbatimModuleSyntax: false,
}
const WITHOUT_TSCONFIG = {
  strict: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
}

/** The settings for `files`, to be put beside the project's own, so that `${configDir}` and `types` mean the same. */
export function settingsOf(tsconfig: string | undefined, files: readonly string[]): object {
  const hasNoCheck = tsconfig && readTsconfig(tsconfig)?.config.compilerOptions?.noCheck
  return {
    ...(tsconfig && { extends: toPosix(tsconfig) }),
    compilerOptions: {
      ...(!tsconfig && WITHOUT_TSCONFIG),
      ...OVERRIDES,
      // Older versions don't know this option.
      ...(hasNoCheck && { noCheck: false }),
      rootDir: parse(files[0]!).root,
    },
    files: files.map(toPosix),
    include: tsconfig ? [] : ['**/*.d.ts'],
    exclude: ['**/node_modules', '**/dist'],
  }
}
