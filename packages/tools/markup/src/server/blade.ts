import { QUOTED, SILENT, unknown, writing, type Meaning } from './meaning.ts'

const NAME = /@(@?\w+)([ \t]*\()?/y
const IN_ARGUMENTS = new RegExp(`${QUOTED.source}|[()]`, 'g')

const LOOP = /^(?:for|foreach|forelse|while)$/
const CONDITION =
  /^(?:if|unless|isset|empty|switch|auth|guest|can|cannot|canany|env|production|error|session|once|hasSection|sectionMissing)$/
/** Beside the conditions, these may be followed by a space and their arguments. */
const SPACED = /^(?:else\w*|case|json|js|php|include\w*|yield|lang|class|props|break|continue)$/

/**
 * The directive of Blade that starts at `start`. Blade leaves alone a word that it doesn't know, such as
 * Alpine's `@click`. An app's own directives are told by their parentheses, or by their end in the file.
 */
export function directiveAt(
  text: string,
  start: number,
): { end: number; meaning: Meaning } | undefined {
  NAME.lastIndex = start
  const [whole, name, parenthesis] = NAME.exec(text) ?? []
  if (!name) return undefined
  const afterName = start + 1 + name.length
  if (name[0] === '@') return { end: afterName, meaning: writing(name) }
  if (/^(?:=|[-.:][\w.:-]+=)/.test(text.slice(afterName, afterName + 80))) return undefined

  const isKnown = LOOP.test(name) || CONDITION.test(name) || SPACED.test(name)
  const isBlock = (): boolean => text.includes(`@end${name}`, afterName)
  const takes = parenthesis === '(' || (parenthesis && name !== 'else' && (isKnown || isBlock()))
  const end = takes ? afterArguments(text, start + whole!.length) : afterName
  if (end === undefined) return undefined
  const given = takes ? text.slice(start + whole!.length, end - 1) : undefined

  if (name === 'php' && !takes) {
    const closing = text.indexOf('@endphp', end)
    return closing === -1 ? undefined : { end: closing + '@endphp'.length, meaning: SILENT }
  }
  const meaning = meaningOf(name, given, isBlock)
  return meaning && { end, meaning }
}

function meaningOf(
  name: string,
  given: string | undefined,
  isBlock: () => boolean,
): Meaning | undefined {
  if (/^end\w/.test(name)) return { role: 'close' }
  const isLast = given === undefined && /^(?:else|empty|default)$/.test(name)
  if (isLast || /^(?:else\w+|case)$/.test(name)) return { role: 'else', isLast }
  if (/^(?:php|break|continue)$/.test(name)) return SILENT
  if (LOOP.test(name) || CONDITION.test(name) || isBlock()) {
    return { role: 'open', isLoop: LOOP.test(name) }
  }
  if (given === undefined) return name === 'this' ? unknown('code') : undefined
  if (!/^js(?:on)?$/.test(name)) return unknown('code')
  const isFlag = /^\s*\(bool\)\s*(?:\$[\w>-]+|\([^]*\))\s*$/.test(given)
  return isFlag ? { role: 'output', texts: ['true', 'false'] } : unknown('json')
}

function afterArguments(text: string, from: number): number | undefined {
  let depth = 1
  IN_ARGUMENTS.lastIndex = from
  for (let found; (found = IN_ARGUMENTS.exec(text));) {
    depth += Number(found[0] === '(') - Number(found[0] === ')')
    if (!depth) return IN_ARGUMENTS.lastIndex
  }
  return undefined
}
