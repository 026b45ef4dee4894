import type { NodePath, types as t } from '@babel/core'
import type { Driver } from '@fnspec/compiler'
import { NO_SURROUNDINGS, emitExpression } from '@fnspec/core'
import { resolveFile } from '@fnspec/project'
import { join, unplaced, type Place } from '@fnspec/text'
import { rebaserInto } from './rebase.ts'
import { SpecFiles } from './spec-files.ts'
import { findSpecUses, type SpecUse } from './spec-uses.ts'
import type { Tree } from './tree.ts'

/** A spec file as a constant of the module: an object of the exports that are needed. */
interface Inlined {
  readonly namespace: string
  readonly names: readonly string[]
  readonly statement: NodePath
}

/** Babel sees one module at a time and never a `.json` file, so a spec is compiled into its importer. */
export function inlineSpecImports(tree: Tree, driver: Driver, keepsEsm: boolean): void {
  const { report, trail, settings } = driver
  const files = new SpecFiles(driver)
  const placeOf = (node: t.Node): Place => ({ source: tree.source, offset: node.start ?? 0 })
  for (const { specifier, literal, names } of findSpecUses(tree)) {
    files.request(
      specifier,
      placeOf(literal),
      names.map(({ name, node }) => ({ name, place: placeOf(node) })),
    )
  }
  if (report.errorCount || !files.loaded.size) return

  const { program } = tree
  const { scope } = program
  // Generated code reaches every other hidden global through these two.
  for (const name of ['globalThis', 'require']) if (scope.hasOwnBinding(name)) scope.rename(name)
  const surroundings = { ...NO_SURROUNDINGS, isBound: (name: string) => scope.hasOwnBinding(name) }
  const isEsm = program.node.body.some(({ type }) => /^(Import|Export)/.test(type))
  // Imports are hoisted, and so must be what stands in for them.
  const first = program
    .get('body')
    .find(
      (path) =>
        !path.isImportDeclaration() &&
        !path.isExportAllDeclaration() &&
        !(path.node as t.ExportNamedDeclaration).source,
    )
  const hoist = (nodes: t.Statement[]): NodePath[] =>
    first ? first.insertBefore(nodes) : program.pushContainer('body', nodes)

  const inlined = new Map<string, Inlined>()
  for (const [file, { collection, names }] of files.loaded) {
    const { code, imports } = emitExpression(collection, settings.optionsFor(file), {
      format: isEsm ? 'module' : 'commonjs',
      rebase: rebaserInto(tree.source.name, file, isEsm && keepsEsm ? 'import' : 'require', trail),
      nameImport: (stem) => scope.generateUid(stem),
      surroundings,
      takesScope: false,
      result: [...names],
    })
    const namespace = scope.generateUid('spec')
    const paths = hoist([
      ...(imports.length ? tree.statements(join(imports, '\n')) : []),
      tree.constant(namespace, tree.pure(tree.expression(code))),
    ])
    inlined.set(file, { namespace, names: [...names], statement: paths.at(-1)! })
  }

  // This now includes what the spec files import from each other.
  for (const use of findSpecUses(tree)) {
    const target = inlined.get(resolveFile(use.specifier, tree.source.name))
    if (target) replaceUse(use, target, tree)
  }
  tree.refreshScope()
}

function replaceUse(
  { path, names: used }: SpecUse,
  { namespace, names, statement }: Inlined,
  tree: Tree,
): void {
  const { types } = tree.babel
  const member = (name: string): t.Expression =>
    name === '*'
      ? types.identifier(namespace)
      : types.memberExpression(types.identifier(namespace), types.identifier(name))
  const reexport = (name: string, as: t.Identifier | t.StringLiteral): t.Statement[] => {
    const local = tree.program.scope.generateUid(name)
    return [
      tree.constant(local, member(name)),
      types.exportNamedDeclaration(null, [types.exportSpecifier(types.identifier(local), as)]),
    ]
  }

  const { node } = path
  if (node.type === 'CallExpression' || node.type === 'ImportExpression') {
    const isRequire = node.type === 'CallExpression' && node.callee.type === 'Identifier'
    const promise = path.scope.hasBinding('Promise', true) ? 'globalThis.Promise' : 'Promise'
    const resolved = tree.expression(unplaced(`${promise}.resolve`))
    path.replaceWith(isRequire ? member('*') : types.callExpression(resolved, [member('*')]))
    return
  }

  let statements: t.Statement[]
  if (node.type === 'ExportAllDeclaration') {
    const own = exportedNames(tree)
    statements = names
      .filter((name) => name !== 'default' && !own.has(name))
      .flatMap((name) => reexport(name, types.identifier(name)))
  } else {
    statements = used.flatMap(({ name, node: specifier }) =>
      'exported' in specifier
        ? reexport(name, specifier.exported!)
        : tree.constant((specifier as t.ImportSpecifier).local.name, member(name)),
    )
  }
  path.remove()
  if (statements.length) statement.insertAfter(statements)
}

/** A module's own exports win over those of `export *`. */
function exportedNames({ program, babel }: Tree): Set<string> {
  const names = program.node.body.flatMap((node) => {
    if (node.type !== 'ExportNamedDeclaration') return []
    if (node.declaration) {
      return Object.keys(babel.types.getOuterBindingIdentifiers(node.declaration))
    }
    return node.specifiers.map(({ exported }) =>
      exported.type === 'Identifier' ? exported.name : exported.value,
    )
  })
  return new Set(names)
}
