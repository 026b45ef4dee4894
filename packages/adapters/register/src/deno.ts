import { parseModule } from '@fnspec/core'
import { SPECS } from '@fnspec/project'
import { importTypeOf, literalString, walk } from '@fnspec/syntax'

const MAY_HAVE_ATTRIBUTE = /\.fnspec\.json['"`]\s*(?:with\b|,\s*\{)/

/**
 * Deno parses whatever is imported `with { type: 'json' }` as JSON, even if a hook made code of it. So the
 * attribute is blanked in the importer, which moves nothing else.
 */
export function withoutJsonAttributes(code: string, file: string): string {
  const module = MAY_HAVE_ATTRIBUTE.test(code) && parseModule({ name: file, text: code })
  if (!module) return code
  let result = code
  const blank = (start: number, end: number): void => {
    result =
      result.slice(0, start) + result.slice(start, end).replace(/\S/g, ' ') + result.slice(end)
  }
  walk(module.program, ({ node }) => {
    if (!('source' in node) || !node.source || !SPECS.test(literalString(node.source) ?? '')) return
    if (node.type === 'ImportExpression') {
      const { start, end } = node.options ?? {}
      if (end && /['"]json['"]/.test(code.slice(start, end))) {
        blank(node.source.end, node.end - 1)
      }
    } else if (importTypeOf(node) === 'json') {
      blank(node.source.end, code.lastIndexOf('}', node.end - 1) + 1)
    }
  })
  return result
}
