import type { t } from '@fnspec/syntax'

/** A shebang and the comments at the top of a file, up to one that gives the first statement its type. */
const HEADING = /^(?:#!.*\s*)?(?:\/\/.*\s*|\/\*(?:(?!@type|\*\/)[^])*\*\/\s*)*/

/** Where a new import goes, and the line breaks around it: after the others, or else below the heading. */
export function placeForImport(
  { body, directives }: t.Program,
  text: string,
): { at: number; before: string; after: string } {
  const isImport = ({ type, start, end }: t.Node): boolean =>
    type === 'ImportDeclaration' ||
    (type === 'VariableDeclaration' && /=\s*require\(/.test(text.slice(start, end)))
  const last = body[body.findIndex((node) => !isImport(node)) - 1] ?? directives.at(-1)
  if (!last) return { at: HEADING.exec(text)![0].length, before: '', after: '\n\n' }

  const [restOfLine] = /^[ \t]*(?:\/\/.*)?/.exec(text.slice(last.end))!
  const at = last.end + restOfLine.length
  // The next statement may be on the same line.
  return { at, before: '\n', after: /^[^\r\n]/.test(text.slice(at)) ? '\n' : '' }
}
