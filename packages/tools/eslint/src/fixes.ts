import { codeOf, type Spec } from '@fnspec/core'
import { isPlaced, type Literal, type Literals, type Replacement } from '@fnspec/embedded'
import { applyEdits, placeAt, unplaced, type Place, type Source } from '@fnspec/text'
import type { Block } from './blocks.ts'
import type { Fix } from './interface.ts'

/** A fix of a block as one of the file, if it stays within the code or within one string of `args`. */
export function writeFix(fix: Fix, block: Block, spec: Spec, literals: Literals): Fix | undefined {
  const body = spec.lines ? literals.linesOf(spec.lines) : []
  const args = spec.args.flatMap((arg) => literals.at(placeAt(arg, 0).offset) ?? [])
  for (const lines of [body, ...args.map((literal) => [literal])]) {
    const { range, text } = narrowed(fix, block, lines, literals)
    const [start, end] = range
    // In YAML, no string would be left.
    const isAll =
      !text.trim() && block.code.value.slice(start, end).trim() === codeOf(spec).value.trim()
    const touches = isPlaced(block.code, start) || isPlaced(block.code, start - 1)
    const edits = touches && !isAll && literals.write(block.code, { start, end }, text, lines)
    if (!edits) continue
    const written = merged(edits, literals.source)
    const dropsType = ({ offset }: Place): boolean =>
      written.range[0] <= offset && offset < written.range[1]
    return block.erased.some(dropsType) ? undefined : written
  }
  return undefined
}

/** A rule may claim all of a function, to keep other fixes away, and leave its ends as they are. */
function narrowed(fix: Fix, { code }: Block, lines: readonly Literal[], literals: Literals): Fix {
  const isOutside = (index: number): boolean =>
    !isPlaced(code, index) || !lines.includes(literals.at(placeAt(code, index).offset)!)
  let {
    text,
    range: [start, end],
  } = fix
  for (; start < end && code.value[start] === text[0] && isOutside(start); start++) {
    text = text.slice(1)
  }
  for (; start < end && code.value[end - 1] === text.at(-1) && isOutside(end - 1); end--) {
    text = text.slice(0, -1)
  }
  return { range: [start, end], text }
}

/** ESLint takes one edit for a fix. */
function merged(edits: readonly Replacement[], { text }: Source): Fix {
  const start = Math.min(...edits.map((edit) => edit.start))
  const end = Math.max(...edits.map((edit) => edit.end))
  const shifted = edits.map((edit) => ({
    start: edit.start - start,
    end: edit.end - start,
    text: unplaced(edit.text),
  }))
  return { range: [start, end], text: applyEdits(unplaced(text.slice(start, end)), shifted).value }
}
