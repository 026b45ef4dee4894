import type { types as t } from '@babel/core'
import { expandMacros, type Context } from '@fnspec/core'
import { concat, join } from '@fnspec/text'
import type { Tree } from './tree.ts'

/** Applies to Babel's tree the same expansion that bundlers splice into the text. */
export function expandMacrosInTree(tree: Tree, context: Context): void {
  const { types } = tree.babel
  const module = { source: tree.source, program: tree.program.node as never, markup: '' }
  const { calls, tags, leftovers } = expandMacros(module, context)
  if (context.report.errorCount || !(calls.length || tags.length || leftovers.length)) return

  const paths = tree.pathsOf([
    ...calls.flatMap(({ site }) => [site.path.node, site.importedBy ?? []].flat()),
    ...tags.map(({ path }) => path.node),
    ...leftovers.map(({ node }) => node),
  ])

  // Inner ones first, since a scope or a template may hold more of them.
  const sites = [
    ...calls.map(({ site, code, scope }) => ({
      node: site.path.node,
      build: (node: t.Node): t.Node => {
        if (!scope) return tree.expression(code)
        const call = types.callExpression(
          tree.expression(code),
          (node as t.CallExpression).arguments.slice(1),
        )
        return types.addComment(call, 'leading', ' @__PURE__ ')
      },
    })),
    ...tags.map(({ path, parts }) => ({
      node: path.node,
      build: (node: t.Node): t.Node => {
        const template = tree.expression(concat('`', join(parts, '${0}'), '`')) as t.TemplateLiteral
        return { ...template, expressions: (node as t.TaggedTemplateExpression).quasi.expressions }
      },
    })),
  ].toSorted((a, b) => b.node.start! - a.node.start!)
  for (const { node, build } of sites) paths.get(node)!.replaceWith(build(node as t.Node))

  for (const { site, imports } of calls) {
    if (imports.length) {
      paths.get(site.importedBy!)!.insertBefore(tree.statements(join(imports, '\n')))
    }
  }
  for (const { node } of leftovers) paths.get(node)!.remove()
  tree.refreshScope()
}
