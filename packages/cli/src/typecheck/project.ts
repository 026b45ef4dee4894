import { writeFileSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import {
  emitCheckable,
  emitDeclarations,
  type Collection,
  type SpecFunction,
  type Template,
} from '@fnspec/core'
import { rebaser, toPosix } from '@fnspec/project'
import type { Text } from '@fnspec/text'

export interface Subject {
  readonly file: string
  readonly collection: Collection
}

/** The project's settings hold, but for those that a body can't or needn't meet. */
const OVERRIDES = {
  noEmit: true,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  isolatedDeclarations: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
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

/** Writes a TypeScript project with a module for each spec, and gives those by file name. */
export function writeProject(
  scratch: string,
  tsconfig: string | undefined,
  subjects: readonly Subject[],
): Map<string, Text> {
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
  const config = {
    ...(tsconfig && { extends: toPosix(tsconfig) }),
    compilerOptions: {
      ...(!tsconfig && WITHOUT_TSCONFIG),
      ...OVERRIDES,
      rootDir: parse(scratch).root,
    },
    files: [...modules.keys()],
    include: ['../**/*.d.ts'],
    exclude: ['../**/node_modules', '../**/dist'],
    references: [],
  }
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config))
  return modules
}

function familiesOf({ functions }: Collection): SpecFunction[][] {
  const families = new Map<Template, SpecFunction[]>()
  for (const fn of functions) {
    if (!families.has(fn.template)) families.set(fn.template, [])
    families.get(fn.template)!.push(fn)
  }
  return [...families.values()]
}
