import type { types as t } from '@babel/core'
import { changesModule, expandMacros, survey, type Context } from '@fnspec/core'
import type { t as parsed } from '@fnspec/syntax'
import { concat, join } from '@fnspec/text'
import { asParsed, type Tree } from './tree.ts'

/** Applies to Babel's tree the same expansion that bundlers splice into the text. */
export function expandMacrosInTree(tree: Tree, context: Context): void {
  const { types } = tree.babel
  const program = asParsed<parsed.Program>(tree.program.node)
  const module = { source: tree.source, program, types: undefined }
  const expansion = expandMacros(survey(module, context.report), context)
  if (context.report.errorCount || !changesModule(expansion)) return
  const { calls, tags, leftovers } = expansion

  const paths = tree.pathsOf([
    ...calls.flatMap(({ site }) => [site.path.node, site.importedBy ?? []].flat()),
    ...tags.map(({ path }) => path.node),
    ...leftovers.map(({ path }) => path.node),
  ])

  // Inner ones first, since a scope or a template may hold more of them.
  const sites = [
    ...calls.map(({ site, code, scope, isMarked }) => ({
      node: site.path.node,
      build: (node: t.Node): t.Node => {
        const made = tree.expression(code)
        const value = scope
          ? types.callExpression(made, (node as t.CallExpression).arguments.slice(1))
          : made
        return isMarked ? tree.pure(value) : value
      },
    })),
    ...tags.map(({ path, parts }) => ({
      node: path.node,
      build: (node: t.Node): t.Node => {
        const template = tree.expression(concat('`', join(parts, '${0}'), '`')) as t.TemplateLiteral
        return { ...template, expressions: (node as t.TaggedTemplateExpression).quasi.expressions }
      },
    })),
  ].toSorted((a, b) => b.node.start - a.node.start)
  for (const { node, build } of sites) paths.get(node)!.replaceWith(build(node as t.Node))

  for (const { site, imports } of calls) {
    if (imports.length) {
      paths.get(site.importedBy!)!.insertBefore(tree.statements(join(imports, '\n')))
    }
  }
  for (const { path } of leftovers) paths.get(path.node)!.remove()
  tree.refreshScope()
}
