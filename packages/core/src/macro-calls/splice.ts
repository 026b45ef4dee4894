import type * as t from '@babel/types'
import { rangeOf, semicolonBefore, statementStartedBy, type Path } from '@fnspec/syntax'
import {
  applyEdits,
  concat,
  insertion,
  join,
  textOf,
  type Edit,
  type Source,
  type Text,
} from '@fnspec/text'
import { PURE } from '../emit/literal.ts'
import type { ExpandedCall, Expansion } from './expansion.ts'

/** Applies an expansion to the module's text. All else stays as the user wrote it. */
export function splice(source: Source, { calls, tags, leftovers }: Expansion): Text {
  const edits = [...calls.flatMap(callEdits), ...removals(leftovers, source.text)]

  // Beside the macro's own import, these are sure to come after a shebang and any directives.
  for (const { site, imports } of calls) {
    if (imports.length) {
      edits.push(insertion(site.importedBy!.start!, concat(join(imports, ' '), ' ')))
    }
  }
  for (const { path, parts } of tags) {
    const { start, quasi } = path.node
    edits.push({ start: start!, end: quasi.start!, text: semicolonBefore(path) })
    quasi.quasis.forEach((element, index) =>
      edits.push({ ...rangeOf(element), text: parts[index]! }),
    )
  }
  return applyEdits(textOf(source), edits)
}

function callEdits({ site: { path }, code, scope }: ExpandedCall): Edit[] {
  const { start, end } = rangeOf(path.node)
  const semicolon = semicolonBefore(path)
  if (scope) {
    // The scope stays in place, with any macro calls inside it. Its own parentheses are cut on both sides.
    return [
      { start, end: scope.start!, text: concat(`${semicolon}${PURE}(`, code, ')(') },
      { start: scope.end!, end, text: ')' },
    ]
  }
  // A leading `function` would be taken for a declaration.
  return [
    { start, end, text: statementStartedBy(path) ? concat(`${semicolon}(`, code, ')') : code },
  ]
}

function removals(leftovers: readonly Path[], code: string): Edit[] {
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
        code.slice(statement.end!, statement.end! + 400),
      )
      const isOnOwnLine = code[statement.start! - 1] === '\n' || statement.start === 0
      return { ...rangeOf(statement), text: isFollowedByWord && isOnOwnLine ? '' : ';' }
    }
    return declarators.flatMap((declarator, index) => {
      if (!removed.has(declarator)) return []
      if (index < lastKept) {
        return { start: declarator.start!, end: declarators[index + 1]!.start!, text: '' }
      }
      return {
        start: declarators[index - 1]!.end!,
        end: declarator.end!,
        text: index === declarators.length - 1 && declarator.end === statement.end ? ';' : '',
      }
    })
  })
}
