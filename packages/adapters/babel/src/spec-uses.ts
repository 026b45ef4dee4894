import type { NodePath, types as t } from '@babel/core'
import { isSpecFile } from '@fnspec/project'
import { importTypeOf, importedName, isTypeOnly, stringOf } from '@fnspec/syntax'
import { isCodeType } from '@fnspec/integration'
import type { Tree } from './tree.ts'

/** One place where a module asks for a spec file. */
export interface SpecUse {
  readonly path: NodePath
  readonly specifier: string
  readonly literal: t.Node
  /** The exports that it names. `*` is all of them. */
  readonly names: readonly { name: string; node: t.Node }[]
}

/** Imports, re-exports, `import()` and `require()` of spec files. */
export function findSpecUses({ program }: Tree): SpecUse[] {
  const uses: SpecUse[] = []
  function add(
    path: NodePath,
    literal: t.Node | null | undefined,
    names: SpecUse['names'] = [{ name: '*', node: path.node }],
  ): void {
    const specifier = stringOf(literal as never)
    const isCode = !isTypeOnly(path.node as never) && isCodeType(importTypeOf(path.node as never))
    if (specifier && isSpecFile(specifier) && isCode) {
      uses.push({ path, specifier, literal: literal!, names })
    }
  }

  program.traverse({
    ImportDeclaration(path) {
      const values = path.node.specifiers.filter((node) => !isTypeOnly(node as never))
      add(
        path,
        path.node.source,
        values.map((node) => ({ name: importedName(node as never), node })),
      )
    },
    ExportNamedDeclaration(path) {
      const values = path.node.specifiers.filter((node) => !isTypeOnly(node as never))
      add(
        path,
        path.node.source,
        values.map((node) => ({ name: reexportedName(node), node })),
      )
    },
    ExportAllDeclaration: (path) => add(path, path.node.source),
    ImportExpression: (path) => add(path, path.node.source),
    CallExpression(path) {
      const { callee, arguments: args } = path.node
      const isRequire =
        callee.type === 'Identifier' &&
        callee.name === 'require' &&
        !path.scope.hasBinding('require', true)
      if (isRequire || callee.type === 'Import') add(path, args[0])
    },
  })
  return uses
}

function reexportedName(node: t.ExportNamedDeclaration['specifiers'][number]): string {
  if (node.type === 'ExportSpecifier') return node.local.name ?? stringOf(node.local as never)
  return node.type === 'ExportDefaultSpecifier' ? 'default' : '*'
}
