import { keyOf, type Call } from './call.ts'
import { tokenize, type Token } from './tokens.ts'

/** What is left of code without its spelling. */
export interface Shape {
  readonly key: string
  /** Those of the parameters, then those of the body. */
  readonly tokens: readonly Token[]
  /** Each token as the key has it. */
  readonly parts: readonly string[]
  /** The texts that the key leaves out: each number, and each distinct name with a digit in it. */
  readonly slots: readonly string[]
  readonly slotOfToken: ReadonlyMap<Token, number>
}

/** A line break after these words ends the statement, or changes what the word means. */
const ENDED_BY_BREAK = /^(?:return|throw|break|continue|yield|async|using)$/

/** The positions of the tokens count from the start of the body, and are below zero for the parameters. */
export function shapeOf({ kind, parameters, body }: Call): Shape | undefined {
  const head = tokenize(parameters, -parameters.length)
  const rest = tokenize(body)
  if (!head || !rest) return undefined
  const tokens = head.concat(rest)
  const slots: string[] = []
  const slotOfToken = new Map<Token, number>()
  const slotOfName = new Map<string, number>()

  const parts = tokens.map((token, index) => {
    const { text, type } = token
    const previous = tokens[index - 1]
    let part = text
    if (type === 'number') {
      slotOfToken.set(token, slots.push(text) - 1)
      // In `-2 ** x` and `-1 .toFixed()`, the sign does not belong to the number.
      const isSignApart =
        text[0] === '-' && /^(?:\*\*$|\??\.$|[[(`])/.test(tokens[index + 1]?.text ?? '')
      part = isSignApart ? '-0' : '0'
    } else if (type === 'name' && /\d/.test(text)) {
      if (!slotOfName.has(text)) slotOfName.set(text, slots.push(text) - 1)
      slotOfToken.set(token, slotOfName.get(text)!)
      part = `${text.replace(/\d+/g, '0')}@${slotOfName.get(text)}`
    }
    const breakMatters =
      token.isAfterBreak &&
      previous &&
      (text === '=>' ||
        (/^(?:\+\+|--)$/.test(text) && !/^[^\w$)\]#\x80-\uffff]+$/.test(previous.text)) ||
        (previous.type === 'name' && ENDED_BY_BREAK.test(previous.text) && !/^[;}]$/.test(text)))
    return breakMatters ? `\n${part}` : part
  })
  const key = keyOf({ kind, parameters: `${head.length}`, body: parts.join(' ') })
  return { key, tokens, parts, slots, slotOfToken }
}
