import { linesOf, type ObjectData } from '@fnspec/core'
import { stringLiteral } from '@fnspec/syntax'
import { applyEdits, insertion, type Edit } from '@fnspec/text'
import type { Entry } from '../recording/format.ts'
import type { Pattern } from '../recording/pattern.ts'
import { SOURCE_URL } from '../shipped/call.ts'

export function namedSlotsOf({ named }: Pattern): number[] {
  return [...new Set(named.map(({ slot }) => slot))].toSorted((a, b) => a - b)
}

/** The code of a factory's arguments, for the spelling that `pattern` was made from. */
export function argumentsFor(pattern: Pattern, isCompiledSpelling: boolean): string[] {
  // In the code that was compiled, a function that spells out its name has the right one already.
  const needsName = (slot: number): boolean =>
    !isCompiledSpelling ||
    pattern.named.some((one) => one.slot === slot && one.form === 'anonymous')
  return [
    ...pattern.numbers.map(({ text }) => text),
    ...namedSlotsOf(pattern).map((slot) =>
      needsName(slot) ? stringLiteral(pattern.shape.slots[slot]!) : 'undefined',
    ),
  ]
}

/** An entry as a spec with variables in the places that may vary. They are its factory's parameters. */
export function openSlots(
  { data }: Entry,
  pattern: Pattern | undefined,
  open: readonly number[],
  prefix: string,
): { spec: ObjectData; parameters: string[] } {
  const body = data.entries.get('body')
  if (!pattern || !body) return { spec: data, parameters: [] }
  const { slots, tokens } = pattern.shape
  const variableOf = (slot: number): string => `${prefix}_${slot}`
  const numberSlots = pattern.numbers.map(({ slot }) => slot!)

  // The call's body lacks a `sourceURL` comment that the entry may have.
  const written = linesOf(body.data)!
  const [comment] = written.value.matchAll(SOURCE_URL)
  const shift = comment?.index === 0 ? comment[0].length : 0
  const edits = pattern.numbers.map(({ start, end }, index): Edit => ({
    start: start + shift,
    end: end + shift,
    text: ` ${variableOf(numberSlots[index]!)} `,
  }))
  const stringSlots = open.map((_, index) => slots.length + index)
  open.forEach((index, at) => {
    const { start, end, text } = tokens[index]!
    const variable = variableOf(stringSlots[at]!)
    const piece = `${text[0]}\${${variable}}${text.endsWith('`') ? '`' : '${'}`
    const isQuoted = /^["']/.test(text)
    edits.push({ start: start + shift, end: end + shift, text: isQuoted ? ` ${variable} ` : piece })
  })
  const closings: Edit[] = []
  for (const { slot, form, start, end } of pattern.named.toSorted((a, b) => a.start - b.start)) {
    const [opening, closing] = [`${prefix}_withName(`, `, ${variableOf(slot)})`]
    if (form === 'declaration') {
      edits.push(insertion(start + shift, `${opening}${slots[slot]}${closing}; `))
    } else {
      edits.push(insertion(start + shift, `(${opening}`))
      closings.unshift(insertion(end + shift, `${closing})`))
    }
  }

  const text = applyEdits(written, [...closings, ...edits])
  const entries = new Map(data.entries).set('body', {
    keyPlace: body.keyPlace,
    data: { kind: 'string', place: body.data.place, text },
  })
  return {
    spec: { kind: 'object', place: data.place, entries },
    parameters: [...numberSlots, ...namedSlotsOf(pattern), ...stringSlots].map(variableOf),
  }
}
