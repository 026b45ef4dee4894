import { dirname, join, parse } from 'node:path'
import { DECLARATIONS, readTsconfig, toPosix } from '@fnspec/project'
import type { Project } from './projects.ts'

/** The project's settings hold, but for those about output. */
const OVERRIDES = {
  noEmit: true,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  declarationDir: null,
  outFile: null,
  mapRoot: null,
  sourceRoot: null,
  inlineSources: null,
  skipLibCheck: true,
  allowArbitraryExtensions: true,
}
/** These are turned off only if they are on, since older versions don't know them. */
const NEWER = ['isolatedDeclarations', 'noCheck'] as const
const WITHOUT_TSCONFIG = {
  strict: true,
  allowJs: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
}

/**
 * A tsconfig for `roots` and the project's own files. It exists only in memory, but beside the project's
 * own, so that `${configDir}` and `types` mean the same.
 */
export function settingsOf(
  { tsconfig, home }: Project,
  roots: readonly string[],
  filesOf: (tsconfig: string) => readonly string[],
): { path: string; json: object } {
  const given = tsconfig ? readTsconfig(tsconfig)?.config.compilerOptions : undefined
  const own = tsconfig ? filesOf(toPosix(tsconfig)).filter((file) => !DECLARATIONS.test(file)) : []
  const json = {
    ...(tsconfig && { extends: toPosix(tsconfig) }),
    compilerOptions: {
      ...(!tsconfig && WITHOUT_TSCONFIG),
      ...OVERRIDES,
      ...Object.fromEntries(NEWER.filter((name) => given?.[name]).map((name) => [name, false])),
      rootDir: parse(home).root,
    },
    files: [...new Set([...own, ...roots])],
    include: tsconfig ? [] : ['**/*.d.ts'],
    exclude: ['**/node_modules', '**/dist'],
  }
  return { path: toPosix(join(tsconfig ? dirname(tsconfig) : home, '.fnspec-check.json')), json }
}
