// A template with statements in its text, which means what it does to lodash.

import { freshNames, stringLiteral } from '@fnspec/syntax'
import { TextWriter, concat, placeAt, slice, trim, type Text } from '@fnspec/text'
import type { Context } from '../../context.ts'
import type { Code, Rule } from '../../model/document.ts'
import { wordsOfHead } from '../../model/spec.ts'
import { closed, endOfExpression } from './delimiters.ts'

/** Plain text, or code with the key of the rule whose delimiters stood around it. */
type Part = string | { readonly key: 'between' | 'blocks' | 'escaped'; readonly code: Text }

const KEYS = ['between', 'blocks', 'escaped'] as const
const ENTITIES = `{ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" }`
const ESCAPE = `(value) => ("" + (value ?? "")).replace(/[&<>"']/g, (sign) => (${ENTITIES})[sign])`

/** The body that returns the text, or a faulty expression, to be reported on its own. Nothing for data. */
export function codeOfTemplate(text: Text, rule: Rule, context: Context): Code[] {
  const parts = partsOf(text, rule, context)
  if (!Array.isArray(parts)) return [{ kind: 'expression', text: parts }]
  const hasCode = parts.some((part) => typeof part !== 'string')
  return hasCode ? [{ kind: 'body', text: bodyOf(parts, text, rule) }] : []
}

function bodyOf(parts: readonly Part[], text: Text, rule: Rule): Text {
  const codes = parts.filter((part) => typeof part !== 'string')
  const fresh = freshNames(text.value + wordsOfHead(rule.spec))
  const output = fresh('text')
  const names = { between: fresh('show'), escaped: fresh('escape') }
  const body = new TextWriter()
  const write = (code: string): TextWriter => body.write(code, placeAt(text, 0))

  const has = (wanted: string): boolean => codes.some(({ key }) => key === wanted)
  if (has('between')) write(`const ${names.between} = (value) => value ?? "";\n`)
  if (has('escaped')) write(`const ${names.escaped} = ${ESCAPE};\n`)
  const prints = codes.some(({ code }) => /(?<![\w$.])print\s*\(/.test(code.value))
  const isPlain = !prints && !has('blocks')
  if (!isPlain) write(`let ${output} = "";\n`)
  if (prints) write(`var print = (...values) => void (${output} += values.join(""));\n`)

  let isInSum = false
  for (const part of parts) {
    if (typeof part !== 'string' && part.key === 'blocks') {
      const code = closed(part.code)
      body.write(isInSum ? ';\n' : '').append(code)
      body.write(/[{;]$/.test(code.value) ? '\n' : ';\n')
      isInSum = false
      continue
    }
    if (isInSum) body.write(' + ')
    else write(`${isPlain ? 'return' : `${output} +=`} ${typeof part === 'string' ? '' : '"" + '}`)
    isInSum = true
    if (typeof part === 'string') body.write(stringLiteral(part))
    else {
      const code = closed(part.code)
      // Within the call, `a, b` would be two arguments.
      const value = code.value.includes(',') ? concat('(', code, ')') : code
      body
        .write(`${names[part.key as keyof typeof names]}(`)
        .append(value)
        .write(')')
    }
  }
  return body.write(`${isInSum ? ';' : ''}${isPlain ? '' : `\nreturn ${output};`}`).compact()
}

/** Gives the first expression that has a fault, if any does. */
function partsOf(text: Text, rule: Rule, context: Context): Part[] | Text {
  const { value } = text
  // `<%=` is tried before `<%`.
  const keys = KEYS.filter((key) => rule[key]).toSorted(
    (a, b) => rule[b]![0].length - rule[a]![0].length,
  )
  const unclosed = new Set<string>()
  const parts: Part[] = []
  let position = 0
  for (let at = 0; at < value.length; at++) {
    for (const key of keys) {
      const [open, close] = rule[key]!
      if (!value.startsWith(open, at) || unclosed.has(key)) continue
      const start = at + open.length
      const nearest = value.indexOf(close, start + 1)
      if (nearest === -1) unclosed.add(key)
      if (nearest === -1) continue
      const range = { start, end: nearest }
      const end = key === 'blocks' ? nearest : endOfExpression(value, range, close, rule, context)
      const code = trim(slice(text, start, end ?? nearest))
      if (key !== 'blocks' && !code.value) break
      if (end === undefined) return code
      if (key === 'blocks' && /^(?:-(?!-)|=)/.test(value.slice(start, end))) {
        context.report.add('unknown-delimiter', placeAt(text, at), open + value[start]!, close)
        return []
      }
      if (at > position) parts.push(value.slice(position, at))
      parts.push({ key, code })
      position = end + close.length
      at = position - 1
      break
    }
  }
  return position < value.length ? [...parts, value.slice(position)] : parts
}
