import {
  anonymousValueOf,
  isMember,
  isShorthand,
  memberKey,
  parseLean,
  resolveNames,
  type Path,
  type ScopedPath,
  type t,
} from '@fnspec/syntax'
import { isUnderWith } from '../detect/fixed-text.ts'
import { textOf, type Call } from '../shipped/call.ts'
import { stringAt } from '../shipped/open.ts'
import { keyWithout, shapeOf, type Shape } from '../shipped/shape.ts'
import type { Token } from '../shipped/tokens.ts'

/** How far the spelling of a call can change while it stays the same code. Positions are in the body. */
export interface Pattern {
  readonly shape: Shape
  readonly fixed: [slot: number, text: string][]
  readonly breaks: number[]
  /** The numbers that a variable can stand for. */
  readonly numbers: Token[]
  readonly named: NamedFunction[]
  /** The indexes of the strings that one could stand for, if they are opened. */
  readonly strings: number[]
}

/** A function that takes its `name` from a variable which can be renumbered. */
export interface NamedFunction {
  readonly slot: number
  readonly form: 'declaration' | 'named' | 'anonymous'
  /** For a declaration, both are the start of the block's first statement. */
  readonly start: number
  readonly end: number
}

/** Longer code has to match exactly, which spares a large tree. */
const LONGEST = 2_000_000
/** Each may become a parameter, of which a function can have only so many. */
const MOST_SLOTS = 20_000
const MAY_LACK_SEMICOLON =
  /^(Expression|Return|Throw|Break|Continue|Debugger|DoWhile)Statement$|^(VariableDeclaration|Directive|Class(Private)?Property)$/

/** Two calls have the same identity if an entry for one, with these tokens open, answers the other. */
export function identityOf(pattern: Pattern, open: readonly number[]): string {
  return JSON.stringify([keyWithOpen(pattern, open), pattern.fixed, pattern.breaks])
}

/** The key under which a table has such an entry. */
export function keyWithOpen({ shape }: Pattern, open: readonly number[]): string {
  return open.length ? keyWithout(shape, open) : shape.key
}

/** The function that a call makes, if it is well formed. `offset` is where its body starts. */
export function parseCall(call: Call): { node: t.FunctionExpression; offset: number } | undefined {
  const code = textOf(call)
  const offset = code.length - call.body.length - '\n}'.length
  const { node, faults } = parseLean(code, { typescript: false, strict: false })
  const isWhole = node?.type === 'FunctionExpression' && node.body.start === offset - '{\n'.length
  return isWhole && !faults.length ? { node, offset } : undefined
}

/** Nothing if only the exact text will do. All that is not known to be free to vary is fixed. */
export function patternOf(call: Call): Pattern | undefined {
  const shape = call.body.length <= LONGEST ? shapeOf(call) : undefined
  const parsed = shape && shape.slots.length <= MOST_SLOTS && parseCall(call)
  if (!shape || !parsed) return undefined
  const { tokens, slots } = shape
  const { offset } = parsed
  const inTree = (position: number, isInBody: boolean): number =>
    position + offset - (isInBody ? 0 : '\n) {\n'.length)
  const byStart = new Map(tokens.map((one) => [inTree(one.start, one.start >= 0), one]))
  const indexAfter = new Map(tokens.map((one, at) => [inTree(one.end, one.start >= 0), at + 1]))

  const free = new Set<Token | undefined>()
  const patterns = new Set<Token | undefined>()
  const breaks = new Set<number>()
  const texts = new Set<number>()
  let isInspected = false
  const { variables } = resolveNames(parsed.node, (path) => {
    const { node, key } = path
    const token = byStart.get(node.start)
    isInspected ||= dependsOnSpelling(node)
    if (node.type === 'RegExpLiteral') patterns.add(token)
    else if (key === 'label') free.add(token)
    else if (isPlainText(path)) texts.add(node.start - Number(node.type === 'TemplateElement'))
    else if (token?.type === 'number' && token.end + offset === node.end && isNumber(node)) {
      if (isValue(path)) free.add(token)
    } else if (MAY_LACK_SEMICOLON.test(node.type)) {
      const index = indexAfter.get(node.end)!
      const [last, next] = [tokens[index - 1], tokens[index]]
      if (last?.text !== ';' && next?.isAfterBreak && next.text !== '}') breaks.add(index)
    }
  })
  const guessed = tokens.filter(({ type }) => type === 'pattern')
  const guessedRight = guessed.length === patterns.size && guessed.every((one) => patterns.has(one))
  if (isInspected || !guessedRight) return undefined

  // With a minus sign, a number that starts a statement would continue the line before it.
  for (const index of breaks) if (tokens[index]!.type === 'number') free.delete(tokens[index])

  const named: NamedFunction[] = []
  for (const variable of variables) {
    for (const path of [...variable.declarations, ...variable.references]) {
      const token = byStart.get(path.node.start)
      const slot = token?.slot
      if (slot === undefined || isShorthand(path) || isUnderWith(path.scope, variable)) continue
      const owner = ownerOfName(path)
      if (owner) {
        const site = namingSite(owner, path)
        // No line continues an arrow function's block, but one could continue the call around it.
        const next = site && tokens[indexAfter.get(site.end)!]
        const mayRunOn = site?.form === 'anonymous' && /^[([`+/-]/.test(next?.text ?? '')
        if (!site || site.start < offset || mayRunOn) continue
        named.push({ slot, form: site.form, start: site.start - offset, end: site.end - offset })
      }
      free.add(token)
    }
  }

  const fixed = new Set(tokens.filter((one) => !free.has(one)).map((one) => one.slot))
  const strings = [...tokens.entries()].flatMap(([index, { start }]) =>
    start >= 0 && texts.has(start + offset) && stringAt(tokens, index) !== undefined ? index : [],
  )
  return {
    shape,
    strings: slots.length + strings.length <= MOST_SLOTS ? strings : [],
    fixed: [...slots.entries()].filter(([slot]) => fixed.has(slot)),
    breaks: [...breaks].toSorted((a, b) => a - b),
    numbers: tokens.filter((one) => one.type === 'number' && free.has(one)),
    named: named.filter(({ slot }) => !fixed.has(slot)),
  }
}

/** Code that looks names up in text, or where a variable in place of a literal would change the parse. */
function dependsOnSpelling(node: t.Node): boolean {
  if (node.type === 'CallExpression') return (node.callee as t.Identifier).name === 'eval'
  if (node.type === 'DirectiveLiteral') return node.value === 'use asm'
  if (node.type === 'Identifier') return node.name === 'let'
  return isMember(node) && /^(caller|arguments)$/.test(memberKey(node) ?? '')
}

/** With its sign, if it has one. */
function isNumber(node: t.Node): boolean {
  return (node.type === 'UnaryExpression' ? node.argument : node).type === 'NumericLiteral'
}

/** A string, or a piece of a template, of which nothing but the value counts. */
function isPlainText(path: Path): boolean {
  const isPiece = path.node.type === 'TemplateElement'
  if (!isPiece && path.node.type !== 'StringLiteral') return false
  const { key, parent } = isPiece ? path.parent! : path
  const owner = parent!.node
  // A bundler reads the address of an import, and the compiler what is asked of `arguments`.
  const isReadEarly =
    (owner.type === 'CallExpression' && owner.callee.type === 'Import') ||
    (isMember(owner) && (owner.object as t.Identifier).name === 'arguments')
  return !isReadEarly && (isPiece ? key !== 'quasi' : isValue(path))
}

/** Whether a variable would mean a value in the place of this literal. */
function isValue({ key, parent }: Path): boolean {
  const owner = parent!.node
  if (key === 'superClass') return false
  if (key === 'key') return (owner as t.ObjectProperty).computed
  if (owner.type === 'UnaryExpression') return owner.operator !== 'delete'
  return owner.type !== 'NewExpression' || key !== 'callee'
}

/** The function or class that is named after the identifier at `path`. */
function ownerOfName(path: Path): t.Node | undefined {
  const owner = path.parent!.node
  return path.key === 'id' && /^(Function|Class)/.test(owner.type) ? owner : anonymousValueOf(path)
}

/** Where the name can be set before any code sees it. A class may look at its own as it is made. */
function namingSite(owner: t.Node, name: ScopedPath): Omit<NamedFunction, 'slot'> | undefined {
  if (owner.type.startsWith('Class') || name.node.extra?.parenthesized) return undefined
  if (owner.type !== 'FunctionDeclaration') {
    const form = name.parent!.node === owner ? 'named' : 'anonymous'
    return { form, start: owner.start, end: owner.end }
  }
  const block = name.parent!.parent!.node
  if (block.type !== 'BlockStatement') return undefined
  return { form: 'declaration', start: block.body[0]!.start, end: block.body[0]!.start }
}
