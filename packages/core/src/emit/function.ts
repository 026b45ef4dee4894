import { LONE_SURROGATE, isWordCharacter, propertyKey, unicodeEscape } from '@fnspec/syntax'
import {
  applyEdits,
  insertion,
  pinned,
  replaceAll,
  unplaced,
  type Edit,
  type Text,
} from '@fnspec/text'
import { inlinedAt } from '../analyse/inlining.ts'
import type { ParsedFunction, Use } from '../model/code.ts'
import type { Binding, SpecFunction } from '../model/collection.ts'
import { isContainer, type Data } from '../model/data.ts'
import { USE_STRICT, dataLiteral } from './literal.ts'

export type NameOf = (name: string, binding: Binding) => string

/** How code spells the names that it takes from its spec. */
export interface Naming {
  readonly nameOf: NameOf
  /** No constant is written in, not even a number. */
  readonly namesAll?: boolean
}

/** The user's own text, with constants written in and fixed arguments taken out. `name` may be empty. */
export function printFunction(
  fn: SpecFunction,
  name: string,
  naming: Naming,
  saysStrict: boolean = false,
): Text {
  const { code } = fn.template
  const { value } = code.text
  const edits = useEdits(code, fn, naming).concat(fixedArgumentEdits(fn, naming), layoutEdits(code))
  if (saysStrict) edits.unshift(insertion(code.bodyStart + 1, unplaced(`\n  ${USE_STRICT}`)))
  if (name && !code.isNamed) {
    edits.unshift(
      insertion(
        value.indexOf('('),
        pinned(name, fn.template.spec.rows ? fn.template.spec.place : fn.place),
      ),
    )
  }
  return wellFormed(applyEdits(code.text, edits))
}

export function printDecorator(decorator: ParsedFunction, fn: SpecFunction, naming: Naming): Text {
  const { text, expression } = decorator
  // Without its parentheses, `a, b` would be two decorators.
  const { start, end } =
    expression!.isBare && text.value.includes(',')
      ? { start: expression!.start - 1, end: expression!.end + 2 }
      : expression!
  const edits = [
    { start: 0, end: start, text: '' },
    ...useEdits(decorator, fn, naming),
    { start: end, end: text.value.length, text: '' },
  ]
  return wellFormed(applyEdits(text, edits))
}

/** A lone surrogate can only stand in a literal or a comment, where its escape means the same. */
function wellFormed(code: Text): Text {
  if (!LONE_SURROGATE.test(code.value)) return code
  return replaceAll(code, /\\\\|\\?\p{Surrogate}/gu, (match) =>
    match === '\\\\' ? match : unicodeEscape(match.at(-1)!),
  )
}

function useEdits(
  { freeUses, text }: ParsedFunction,
  { bindings }: SpecFunction,
  naming: Naming,
): Edit[] {
  const edits: Edit[] = []
  for (const use of freeUses) {
    const edit = editFor(use, bindings.get(use.name)!, text.value, naming)
    if (edit) edits.push(edit)
  }
  return edits
}

function editFor(
  use: Use,
  binding: Binding,
  code: string,
  { nameOf, namesAll }: Naming,
): Edit | undefined {
  const edit =
    binding.kind === 'constant' && !namesAll ? inline(use, binding.data, code) : undefined
  const text = edit?.text ?? nameOf(use.name, binding)
  if (!edit && text === use.name) return undefined
  const { start, end } = edit ?? use
  return { start, end, text: use.isShorthand ? `${propertyKey(use.name)}: ${text}` : text }
}

function inline(use: Use, constant: Data, code: string): (Edit & { text: string }) | undefined {
  const inlined = inlinedAt(use, constant)
  if (!inlined) return undefined

  const { data } = inlined
  const { start, end } = inlined.range
  const literal = dataLiteral(data, '')
  // A string alone at the top of a body would be a directive; `3.toFixed()` doesn't parse.
  const needsParentheses =
    data.kind === 'string' ? use.startsStatement : /^-| /.test(literal) || code[end] === '.'
  if (needsParentheses) return { start, end, text: `${use.semicolon}(${literal})` }
  const [before, after] = [code[start - 1], code[end]].map((neighbour) =>
    isWordCharacter(neighbour) ? ' ' : '',
  )
  return { start, end, text: before + literal + after }
}

function fixedArgumentEdits({ template, fixed }: SpecFunction, naming: Naming): Edit[] {
  if (!fixed) return []
  const { parameters, fixable, bodyStart, text } = template.code
  const edits: Edit[] = []

  const isFixed = template.parameters.filter(({ code }) => code).map(({ name }) => fixed.has(name!))
  const lastOpen = isFixed.lastIndexOf(false)
  parameters.forEach(({ start, end }, index) => {
    if (!isFixed[index]) return
    if (index < lastOpen) edits.push({ start, end: parameters[index + 1]!.start, text: '' })
    else edits.push({ start: parameters[index - 1]?.end ?? start, end, text: '' })
  })

  for (const [name, data] of fixed) {
    const { uses, isVariable, isReplacedByFunction } = fixable!.get(name)!
    const binding: Binding = { kind: 'constant', data }
    for (const use of uses) {
      const edit =
        !isVariable || use.start < bodyStart ? editFor(use, binding, text.value, naming) : undefined
      if (edit) edits.push(edit)
    }
    if (isVariable && !isReplacedByFunction) {
      const initial =
        isContainer(data) || naming.namesAll ? naming.nameOf(name, binding) : dataLiteral(data, '')
      edits.push(insertion(bodyStart + 1, `\n  var ${name} = ${initial};`))
    }
  }
  return edits
}

/** Drops the guards that parsing needed, and indents the body for whoever reads the output. */
function layoutEdits({
  text: { value },
  bodyStart,
  expression,
  canIndent,
}: ParsedFunction): Edit[] {
  const edits: Edit[] = []
  if (expression?.isBare) {
    edits.push({ start: expression.start - 1, end: expression.start, text: '' })
    edits.push({ start: expression.end, end: expression.end + '\n)'.length, text: '' })
  }
  if (!canIndent || value[bodyStart + 2] === ' ' || value[bodyStart + 2] === '\t') return edits

  const last = value.length - '\n}'.length
  for (let at = bodyStart + 1; at !== last; at = value.indexOf('\n', at + 1)) {
    if (value[at + 1] !== '\n') edits.push(insertion(at + 1, INDENT))
  }
  return edits
}

const INDENT = unplaced('  ')
