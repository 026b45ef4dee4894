import { freshNames, rangeOf, semicolonBefore } from '@fnspec/syntax'
import {
  applyEdits,
  concat,
  countLines,
  insertion,
  join,
  textOf,
  unplaced,
  type Edit,
  type Text,
} from '@fnspec/text'
import { USE_STRICT } from '../emit/literal.ts'
import type { Expansion, Leftover } from './expansion.ts'
import { callEdits } from './placement.ts'
import { removals, typeOnlyEdits } from './removal.ts'
import { keepingLines, typedCallEdits, unchecked, uncheckedImports } from './type-checked.ts'

/** Applies an expansion to the module's text. All else stays as the user wrote it. */
export function splice(expansion: Expansion): Text {
  const { source } = expansion.module
  const edits = [
    ...strictnessEdits(expansion),
    ...editsOfCalls(expansion),
    ...expansion.tags.flatMap((tag) => tagEdits(tag, expansion)),
    ...leftoverEdits(expansion),
  ]
  return applyEdits(textOf(source), edits)
}

function editsOfCalls({ module, destination: { isTypeChecked }, calls }: Expansion): Edit[] {
  const { source, types } = module
  const freshName = freshNames(source.text)
  return calls.flatMap((call) => {
    const { site, code, imports } = call
    const edits =
      isTypeChecked && types === 'typescript'
        ? typedCallEdits(call, freshName('fnspec$made'), module)
        : callEdits(call, isTypeChecked ? unchecked(code) : code, source)
    if (!imports.length) return edits
    // Beside the macro's own import, these are sure to come after a shebang and any directives.
    const line = isTypeChecked ? uncheckedImports(imports) : concat(join(imports, ' '), ' ')
    return [...edits, insertion(site.importedBy!.start, line)]
  })
}

function tagEdits({ path, parts }: Expansion['tags'][number], { destination }: Expansion): Edit[] {
  const { start, quasi } = path.node
  const edits = quasi.quasis.map((element, index) => ({ ...rangeOf(element), text: parts[index]! }))
  const tag = { start: start, end: quasi.start, text: semicolonBefore(path) }
  if (!destination.isTypeChecked) return [tag, ...edits]

  const lost = quasi.quasis.reduce(
    (sum, { value }, index) => sum + countLines(value.raw) - countLines(parts[index]!.value),
    0,
  )
  const closing = { start: quasi.end - 1, end: quasi.end, text: `\`${'\n'.repeat(lost)})` }
  return [{ ...tag, text: `${tag.text}(` }, ...edits, closing]
}

function leftoverEdits({ module: { source, types }, destination, leftovers }: Expansion): Edit[] {
  const keepsTypes = ({ typed }: Leftover): boolean => types === 'typescript' && typed.size > 0
  const gone = leftovers.filter((leftover) => !keepsTypes(leftover)).map(({ path }) => path)
  const edits = [
    ...removals(gone, source.text),
    ...leftovers.filter(keepsTypes).flatMap(typeOnlyEdits),
  ]
  return destination.isTypeChecked ? edits.map((edit) => keepingLines(edit, source)) : edits
}

/** A module that has lost its last import would be taken for a sloppy script. */
function strictnessEdits({ module, destination, losesModuleSyntax }: Expansion): Edit[] {
  if (!losesModuleSyntax) return []
  return destination.isBundled
    ? [insertion(module.source.text.length, unplaced('\nexport {};\n'))]
    : [insertion(module.program.body[0]!.start, unplaced(USE_STRICT))]
}
