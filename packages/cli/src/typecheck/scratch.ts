import { writeFileSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import {
  emitCheckable,
  emitDeclarations,
  type Collection,
  type SpecFunction,
  type Template,
} from '@fnspec/core'
import { readTsconfig, rebaser, toPosix } from '@fnspec/project'
import type { Text } from '@fnspec/text'
import type { Subject } from './projects.ts'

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

/** A module with a sure type error. If `tsc` doesn't report it, it has not looked at the others either. */
export const CANARY = 'canary.mts'

/** Writes a module for each spec, and gives those by file name. */
export function writeModules(scratch: string, subjects: readonly Subject[]): Map<string, Text> {
  writeFileSync(join(scratch, CANARY), 'export const canary: number = ""\n')
  const modules = new Map<string, Text>()
  subjects.forEach(({ file, collection }, index) => {
    const rebase = rebaser(dirname(file), scratch)
    writeFileSync(
      join(scratch, `siblings${index}.d.mts`),
      emitDeclarations(collection, { rebase }).value,
    )
    for (const family of familiesOf(collection)) {
      const { sloppy, typescript } = family[0]!.template.spec
      if (sloppy) continue
      const name = `spec${modules.size}.${typescript ? 'mts' : 'mjs'}`
      modules.set(
        name,
        emitCheckable(family, collection, { rebase, siblings: `./siblings${index}.mjs` }),
      )
      writeFileSync(join(scratch, name), modules.get(name)!.value)
    }
  })
  return modules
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

function familiesOf({ functions, document }: Collection): SpecFunction[][] {
  const families = new Map<Template, SpecFunction[]>()
  for (const fn of [...functions, ...(document?.repeats ?? [])]) {
    if (!families.has(fn.template)) families.set(fn.template, [])
    families.get(fn.template)!.push(fn)
  }
  return [...families.values()]
}
