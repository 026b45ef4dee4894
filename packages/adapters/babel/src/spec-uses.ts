import type { NodePath, types as t } from '@babel/core'
import { isCodeType } from '@fnspec/integration'
import { isSpecFile } from '@fnspec/project'
import { importTypeOf, importedName, isTypeOnly, literalString } from '@fnspec/syntax'
import { asParsed, type Tree } from './tree.ts'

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
  function add(path: NodePath, literal: t.Node | null | undefined): void {
    const node = asParsed(path.node)
    const specifier = literal && literalString(asParsed(literal))
    if (specifier && isSpecFile(specifier) && !isTypeOnly(node) && isCodeType(importTypeOf(node))) {
      uses.push({ path, specifier, literal, names: namesUsedBy(path.node) })
    }
  }

  program.traverse({
    ImportDeclaration: (path) => add(path, path.node.source),
    ExportNamedDeclaration: (path) => add(path, path.node.source),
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

function namesUsedBy(use: t.Node): SpecUse['names'] {
  const nodes: t.Node[] = ('specifiers' in use && use.specifiers) || [use]
  return nodes
    .filter((node) => !isTypeOnly(asParsed(node)))
    .map((node) => ({ name: importedName(asParsed(node)), node }))
}
