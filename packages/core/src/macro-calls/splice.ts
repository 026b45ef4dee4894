import {
  afterParentheses,
  continuationOf,
  isWordCharacter,
  outermostContinuation,
  rangeOf,
  semicolonBefore,
  statementStartedBy,
  type Path,
} from '@fnspec/syntax'
import {
  applyEdits,
  concat,
  insertion,
  join,
  textOf,
  unplaced,
  type Edit,
  type Source,
  type Text,
} from '@fnspec/text'
import { PURE } from '../emit/literal.ts'
import { TS_IGNORE, unchecked } from './embed.ts'
import type { ExpandedCall, Expansion } from './expansion.ts'
import { removals, typeOnlyEdits } from './removal.ts'

/** Applies an expansion to the module's text. All else stays as the user wrote it. */
export function splice(expansion: Expansion): Text {
  const { module, destination, calls, tags, leftovers, losesModuleSyntax } = expansion
  const { source, types } = module
  const { isTypeChecked } = destination
  const keepsTypes = types === 'typescript'
  const edits: Edit[] = []

  for (const call of calls) {
    const { site, imports } = call
    const code = isTypeChecked ? unchecked(call.code) : call.code
    edits.push(
      ...(isTypeChecked && keepsTypes
        ? typedCallEdits(call, code, source)
        : callEdits(call, code, source)),
    )
    // Beside the macro's own import, these are sure to come after a shebang and any directives.
    if (imports.length) {
      const line = join(imports, ' ')
      const text = isTypeChecked ? concat(`\n${TS_IGNORE}`, line, '\n') : concat(line, ' ')
      edits.push(insertion(site.importedBy!.start!, text))
    }
  }
  for (const { path, parts } of tags) {
    const { start, quasi } = path.node
    edits.push({ start: start!, end: quasi.start!, text: semicolonBefore(path) })
    quasi.quasis.forEach((element, index) =>
      edits.push({ ...rangeOf(element), text: parts[index]! }),
    )
  }
  const gone = leftovers.filter(({ typed }) => !keepsTypes || !typed.size).map(({ path }) => path)
  const typeOnly = leftovers.filter(({ typed }) => keepsTypes && typed.size).flatMap(typeOnlyEdits)
  const ending = losesModuleSyntax
    ? [insertion(source.text.length, unplaced('\nexport {};\n'))]
    : []
  return applyEdits(textOf(source), [
    ...edits,
    ...removals(gone, source.text),
    ...typeOnly,
    ...ending,
  ])
}

function callEdits(
  { site: { path }, scope, isMarked }: ExpandedCall,
  code: Text,
  source: Source,
): Edit[] {
  const { start, end } = rangeOf(path.node)
  // A leading `function` would be taken for a declaration, and a mark for one on all that follows.
  const isWrapped = statementStartedBy(path) || (isMarked && continuationOf(path))
  const previous = source.text[start - 1]
  const gap = previous === '/' || isWordCharacter(previous) ? ' ' : ''
  const opening = (isWrapped ? `${semicolonBefore(path)}(` : gap) + (isMarked ? PURE : '')
  const closing = isWrapped ? ')' : ''

  // The scope stays in place, with any macro calls inside it. Its own parentheses are cut on both sides.
  const edits: Edit[] = scope
    ? [
        { start, end: scope.start!, text: concat(`${opening}(`, code, ')(') },
        { start: scope.end!, end, text: `)${closing}` },
      ]
    : [{ start, end, text: concat(opening, code, closing) }]
  return [...decoratorEdits(path), ...edits]
}

/** Keeps the call in a branch that never runs, where it gives the result its type. */
function typedCallEdits(
  { site: { path }, scope, isMarked }: ExpandedCall,
  code: Text,
  source: Source,
): Edit[] {
  const { start, end } = rangeOf(path.node)
  const otherwise = ` : (${isMarked ? PURE : ''}`
  const specEnd = afterParentheses(source.text, path.node.arguments[0]!.end!)
  const edits: Edit[] = scope
    ? [
        { start: specEnd, end: scope.start!, text: concat(`)${otherwise}((`, code, ') as any)(') },
        { start: scope.end!, end, text: ')) as never)' },
      ]
    : [{ start: end - 1, end, text: concat(`)${otherwise}`, code, ') as never)') }]
  return [...decoratorEdits(path), insertion(start, `${semicolonBefore(path)}(false ? `), ...edits]
}

/** Without parentheses, a decorator can only be a name, its members and one call. */
function decoratorEdits(path: Path): Edit[] {
  const { parent } = outermostContinuation(path)
  if (parent!.node.type !== 'Decorator') return []
  return [insertion(parent!.node.start! + '@'.length, '('), insertion(parent!.node.end!, ')')]
}
