// A script has the value that `eval` gives: that of the last statement which ran and has one.

import { freshNames, isInStatementList, parseLean, walk, type Path, type t } from '@fnspec/syntax'
import { applyEdits, insertion, placeAt, type Edit } from '@fnspec/text'
import type { Context } from '../context.ts'
import { codeOf, wordsOfHead, type Spec } from '../model/spec.ts'

/** These have a value even if nothing within them does, namely `undefined`. */
const COMPOUND = /^(If|Switch|Try|With|While|DoWhile|For(In|Of)?)Statement$/
const HOLDS_STATEMENTS = /Statement$|^SwitchCase$|^CatchClause$/

/** Turns a spec with `script` into the spec with `body` that means the same. Its faults are left to that. */
export function returnLastValue(spec: Spec, { report, budget }: Context): Spec {
  const code = codeOf(spec)
  const head = `${spec.async ? 'async ' : ''}function${spec.generator ? '*' : ''} () {\n`
  const whole = `${head}${code.value}\n}`
  const asBody: Spec = { ...spec, kind: 'body' }
  if (!budget.hasRoomToParse(whole)) return asBody
  const { node, faults } = parseLean(whole, { typescript: spec.typescript, strict: false })
  if (faults.length || node?.type !== 'FunctionExpression') return asBody

  walkStatements(node.body, ({ node: { type, start } }) => {
    if (type !== 'ReturnStatement') return
    const hint = 'Leave the value as its last statement, or make this a `body`.'
    const place = placeAt(code, start - head.length)
    report.add('syntax-error', place, 'A script has no `return`.', hint)
  })

  const fresh = freshNames(code.value + wordsOfHead(spec))
  const keeper = fresh('value')
  const edits = editsFor(node.body, whole, keeper, fresh('saved')).map(({ start, end, text }) => ({
    start: Math.min(start - head.length, code.value.length),
    end: Math.min(end - head.length, code.value.length),
    text,
  }))
  const text = applyEdits(code, edits)
  return { ...asBody, keeper, lines: { kind: 'string', place: spec.place, text } }
}

function editsFor(block: t.BlockStatement, code: string, keeper: string, saved: string): Edit[] {
  const { body, directives } = block
  const isValued = ({ type }: t.Node): boolean =>
    type === 'ExpressionStatement' || COMPOUND.test(type)
  // Nothing before the last statement that is sure to have a value can show in the result.
  const index = body.findLastIndex(isValued)
  const statements = body.slice(Math.max(index, 0))
  const [first, ...rest] = statements
  const isIdle = ({ type }: t.Node): boolean => /^(FunctionDeclaration|EmptyStatement)$/.test(type)
  if (first?.type === 'ExpressionStatement' && rest.every(isIdle)) {
    return [insertion(first.start, 'return ')]
  }

  // A string that stands first is parsed as a directive, and has a value all the same.
  const directive = index === -1 ? directives.at(-1)?.value : undefined
  const initial = directive ? ` = ${code.slice(directive.start, directive.end)}` : ''
  const opening = `let ${keeper}${initial};\n`
  const closing = `\nreturn ${keeper};`
  if (!first) return [insertion(block.end, `\n${opening}${closing}`)]

  const edits = [insertion(first.start, opening)]
  const closings = [insertion(block.end, closing)]
  const around = (start: number, end: number, before: string, after: string): void => {
    edits.push(insertion(start, before))
    closings.push(insertion(end, after))
  }
  const reset = `${keeper} = void 0; `
  for (const statement of statements) {
    walkStatements(statement, (path) => {
      const { node, parent, key } = path
      if (node.type === 'ExpressionStatement') {
        const { expression, start } = node
        if (expression.type !== 'SequenceExpression') edits.push(insertion(start, `${keeper} = `))
        else around(start, expression.end, `${keeper} = (`, ')')
      } else if (key === 'finalizer') {
        // Its value counts only if it leaves by `break` or `continue`.
        around(
          node.start,
          node.end,
          `{ const ${saved} = ${keeper}; ${reset}`,
          ` ${keeper} = ${saved}; }`,
        )
      } else if (parent?.node.type === 'CatchClause') {
        edits.push(insertion(node.start + 1, ` ${reset}`))
      } else if (needsReset(path) && (node !== first || directive)) {
        if (!parent || isInStatementList(path)) edits.push(insertion(node.start, reset))
        else around(node.start, node.end, `{ ${reset}`, ' }')
      }
    })
  }
  return [...closings.toReversed(), ...edits]
}

/** A loop has to stay next to its labels. A branch of an `if` follows the reset of that. */
function needsReset({ node, parent }: Path): boolean {
  if (/^(Labeled|If)Statement$/.test(parent?.node.type ?? '')) return false
  while (node.type === 'LabeledStatement') node = node.body
  return COMPOUND.test(node.type)
}

/** Those of the script itself, and not of the functions and classes within it. */
function walkStatements(root: t.Node, visit: (path: Path) => void): void {
  walk(root, (path) => {
    if (!HOLDS_STATEMENTS.test(path.node.type)) return false
    visit(path)
    return true
  })
}
