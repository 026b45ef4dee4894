// Deno and Bun act on an import's attributes without telling a hook, so the importer is edited.

import { parseModule } from '@fnspec/core'
import { SCRIPT_ID, isForData } from '@fnspec/integration'
import { SPECS } from '@fnspec/project'
import { importTypeOf, literalString, walk, type t } from '@fnspec/syntax'

const MAY_HAVE_ATTRIBUTE =
  /\.(?:fnspec\.\w+|[cm]?[jt]sx?)['"`]\s*(?:with|,\s*\{\s*['"]?(?:with|assert))\b/

interface TypedImport {
  readonly node: t.Node
  readonly source: t.Node
  readonly path: string
  readonly type: string
}

/** Deno parses whatever is imported as `json`, even if a hook made code of it. Blanking moves nothing else. */
export function withoutJsonAttributes(code: string, file: string): string {
  return typedImportsOf(code, file)
    .filter(({ path, type }) => SPECS.test(path) && type === 'json')
    .reduce((result, { node, source: { end: start } }) => {
      const end =
        node.type === 'ImportExpression' ? node.end - 1 : code.lastIndexOf('}', node.end - 1) + 1
      return result.slice(0, start) + code.slice(start, end).replace(/\S/g, ' ') + result.slice(end)
    }, code)
}

/** Bun would take a hook's code in place of the text or the path that was asked for. The query tells the hook. */
export function withRawQueries(code: string, file: string): string {
  return typedImportsOf(code, file)
    .filter(({ path, type }) => (SPECS.test(path) || SCRIPT_ID.test(path)) && isForData(type))
    .reduce(
      (result, { source: { end } }) => `${result.slice(0, end - 1)}?raw${result.slice(end - 1)}`,
      code,
    )
}

/** From the last to the first. */
function typedImportsOf(code: string, file: string): TypedImport[] {
  const module = MAY_HAVE_ATTRIBUTE.test(code) && parseModule({ name: file, text: code })
  if (!module) return []
  const found: TypedImport[] = []
  walk(module.program, ({ node }) => {
    if (!('source' in node) || !node.source) return
    const [path, type] = [literalString(node.source), importTypeOf(node)]
    if (path && type) found.push({ node, source: node.source, path, type })
  })
  return found.toSorted((a, b) => b.node.start - a.node.start)
}
