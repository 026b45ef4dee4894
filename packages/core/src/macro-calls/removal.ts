import {
  importedName,
  isShorthand,
  rangeOf,
  stringLiteral,
  type Path,
  type t,
} from '@fnspec/syntax'
import { insertion, type Edit } from '@fnspec/text'
import { importClause } from '../emit/type-names.ts'
import type { Leftover } from './expansion.ts'

export function removals(leftovers: readonly Path[], code: string): Edit[] {
  const removed = new Set(leftovers.map(({ node }) => node))
  const statements = new Set(
    leftovers.map(({ node, parent }) => (node.type === 'VariableDeclarator' ? parent!.node : node)),
  )

  return [...statements].flatMap((statement): Edit | Edit[] => {
    const declarators: t.Node[] =
      statement.type === 'VariableDeclaration' ? statement.declarations : []
    const lastKept = declarators.findLastIndex((declarator) => !removed.has(declarator))
    if (lastKept === -1) {
      // Without a semicolon, the statements on either side could run together.
      const isFollowedByWord = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*[\w$]/.test(
        code.slice(statement.end, statement.end + 400),
      )
      const isOnOwnLine = code[statement.start - 1] === '\n' || statement.start === 0
      return { ...rangeOf(statement), text: isFollowedByWord && isOnOwnLine ? '' : ';' }
    }
    return declarators.flatMap((declarator, index) => {
      if (!removed.has(declarator)) return []
      if (index < lastKept) {
        return { start: declarator.start, end: declarators[index + 1]!.start, text: '' }
      }
      return {
        start: declarators[index - 1]!.end,
        end: declarator.end,
        text: index === declarators.length - 1 && declarator.end === statement.end ? ';' : '',
      }
    })
  })
}

/** Keeps a declaration's types, and takes away its value. */
export function typeOnlyEdits({ path: { node }, typed }: Leftover): Edit[] {
  if (node.type === 'VariableDeclarator') {
    const { start, end } = rangeOf(node.init!)
    return [insertion(start, 'false ? ('), insertion(end, ') : (0 as never)')]
  }
  const standIns = [...typed].flatMap(([name, references]) =>
    references.map((reference) => ({
      ...rangeOf(reference.node),
      text: `${isShorthand(reference) ? `${name}: ` : ''}(0 as unknown as typeof ${name})`,
    })),
  )
  if (node.type !== 'ImportDeclaration') {
    return [insertion((node as t.Of<'TSImportEqualsDeclaration'>).id.start, 'type '), ...standIns]
  }
  const statements = node.specifiers
    .filter(({ local }) => typed.has(local.name))
    .map((specifier) => {
      const clause = importClause({ imported: importedName(specifier) }, specifier.local.name)
      return `import type ${clause} from ${stringLiteral(node.source.value)};`
    })
  return [{ ...rangeOf(node), text: statements.join(' ') }, ...standIns]
}
