import { keyOf, type Call } from './call.ts'
import { tokenize, type Token } from './tokens.ts'

/** What is left of code without its spelling. */
export interface Shape {
  readonly key: string
  /** What the key has beside the parts. */
  readonly head: Omit<Call, 'body'>
  /** Those of the parameters, then those of the body. */
  readonly tokens: readonly Token[]
  /** Each token as the key has it. */
  readonly parts: readonly string[]
  /** The texts that the key leaves out: each number, and each distinct name with a digit in it. */
  readonly slots: readonly string[]
}

/** A line break after these words ends the statement, or changes what the word means. */
const ENDED_BY_BREAK = /^(?:return|throw|break|continue|yield|async|using)$/

/** The positions of the tokens count from the start of the body, and are below zero for the parameters. */
export function shapeOf({ kind, parameters, body }: Call): Shape | undefined {
  const first = tokenize(parameters, -parameters.length)
  const rest = tokenize(body)
  if (!first || !rest) return undefined
  const tokens = first.concat(rest)
  const slots: string[] = []
  const slotOfName = new Map<string, number>()

  const parts = tokens.map((token, index) => {
    const { text, type } = token
    const previous = tokens[index - 1]
    let part = text
    if (type === 'number') {
      token.slot = slots.push(text) - 1
      // In `-2 ** x` and `-1 .toFixed()`, the sign does not belong to the number.
      const isSignApart =
        text[0] === '-' && /^(?:\*\*$|\??\.$|[[(`])/.test(tokens[index + 1]?.text ?? '')
      part = isSignApart ? '-0' : '0'
    } else if (type === 'name' && /\d/.test(text)) {
      slotOfName.set(text, (token.slot = slotOfName.get(text) ?? slots.push(text) - 1))
      part = `${text.replace(/\d+/g, '0')}@${token.slot}`
    }
    const breakMatters =
      token.isAfterBreak &&
      previous &&
      (text === '=>' ||
        (/^(?:\+\+|--)$/.test(text) && !/^[^\w$)\]#\x80-\uffff]+$/.test(previous.text)) ||
        (previous.type === 'name' && ENDED_BY_BREAK.test(previous.text) && !/^[;}]$/.test(text)))
    return breakMatters ? `\n${part}` : part
  })
  const head = { kind, parameters: `${first.length}` }
  const key = keyOf({ ...head, body: parts.join(' ') })
  return { key, head, tokens, parts, slots }
}

/** The key of a shape without the text of the strings at `open`, or of all its strings. */
export function keyWithout({ head, parts }: Shape, open?: readonly number[]): string {
  const bare = [...parts]
  for (const index of open ?? bare.keys()) bare[index] = withoutText(parts[index]!)
  return keyOf({ ...head, body: bare.join(' ') })
}

/** A piece of a template keeps its ends. Any other part than a string stays as it is. */
export function withoutText(part: string): string {
  return part.replace(/^(\n?)(?:["'][^]*|([`}])[^]*([`{]))$/, '$1"$2$3')
}
