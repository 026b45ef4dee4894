import {
  isCall,
  isInStatementList,
  isMember,
  literalKey,
  literalString,
  memberKey,
  nextToken,
  resolveNames,
  stringLiteral,
  walk,
  type Path,
  type t,
} from '@fnspec/syntax'
import { insertion, type Edit } from '@fnspec/text'
import { functionsOf, type Value } from '../detect/values.ts'

/** Whether a library pastes this function of its own into the code that it generates. */
export type IsPasted = (text: string, path: Path) => boolean

/** Shorter functions, such as `function () {}`, turn up in generated code by chance. */
const SHORTEST_PASTED = 20

/** False if no function of `code` is part of these bodies, going by the text around `function` and `=>`. */
export function mayHavePasted(code: string, bodies: readonly string[]): boolean {
  const half = SHORTEST_PASTED / 2 - 1
  const pieces = bodies.flatMap((body) =>
    [...body.matchAll(/function|=>/g)].flatMap(({ 0: sign, index }) =>
      sign === '=>'
        ? [body.slice(Math.max(index - half, 0), index + 2), body.slice(index, index + 2 + half)]
        : body.slice(index, index + SHORTEST_PASTED - 'async '.length),
    ),
  )
  const sources = [...new Set(pieces)].map((piece) => piece.replace(/[^\w\s]/g, '\\$&'))
  return sources.length > 0 && new RegExp(sources.join('|')).test(code)
}

/** Makes pasted functions keep their text, so that the generated code is the same in every build. */
export function pinSources(
  program: t.Program,
  code: string,
  isPasted: IsPasted,
  guard: () => string,
): Edit[] {
  const edits: Edit[] = []
  walk(program, (path) => {
    const { node } = path
    if (!/^(Arrow)?Function/.test(node.type) || node.end - node.start < SHORTEST_PASTED) {
      return true
    }
    const text = code.slice(node.start, node.end)
    if (!isPasted(text, path)) return true
    if (node.type !== 'FunctionDeclaration') {
      // After `new`, a bare call would take the place of the constructor.
      const [open, close] = path.parent!.node.type === 'NewExpression' ? '()' : '  '
      // No line can continue an arrow function's block, but one could continue the call.
      const mayRunOn =
        node.type === 'ArrowFunctionExpression' &&
        /[([`+/-]/.test(code[nextToken(code, node.end)] ?? '')
      edits.push(
        insertion(node.start, `${open}${guard()}.pin(`),
        insertion(node.end, `, ${stringLiteral(text)})${mayRunOn ? ';' : close}`),
      )
    } else if (node.id && isInStatementList(path)) {
      edits.push(insertion(node.end, ` ${guard()}.pin(${node.id.name}, ${stringLiteral(text)});`))
    }
    return false
  })
  return edits
}

/** Before anything is recorded, the sign is that the module turns the function, or a member of its name, into text. */
export function seemsPasted(program: t.Program): IsPasted {
  const values: Value[] = []
  resolveNames(program, ({ node, scope }) => {
    for (const value of turnedIntoText(node)) values.push({ node: value, scope })
  })
  const functions = new Set<t.Node>(values.flatMap(({ node, scope }) => functionsOf(node, scope)))
  const members = new Set(values.flatMap(({ node }) => (isMember(node) && memberKey(node)) || []))
  return (_text, { node, parent, key }) => {
    const { left, key: property } = parent!.node as { left?: t.Node; key?: t.Node }
    const holder = key === 'value' ? property : key === 'right' && isMember(left) ? left : undefined
    return functions.has(node) || members.has(nameOf(holder)!)
  }
}

function turnedIntoText(node: t.Node): t.Node[] {
  if (node.type === 'TemplateLiteral') return node.expressions
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const isText = (side: t.Node): boolean =>
      literalString(side.type === 'BinaryExpression' ? side.right : side) !== undefined
    return isText(node.left) || isText(node.right) ? [node.left, node.right] : []
  }
  if (!isCall(node)) return []
  const { callee } = node
  if (isMember(callee) && memberKey(callee) === 'toString') return [callee.object]
  const isConversion =
    nameOf(callee) === 'String' || (isMember(callee) && nameOf(callee.object) === 'toString')
  return isConversion ? node.arguments.slice(0, 1) : []
}

function nameOf(node: t.Node | null | undefined): string | undefined {
  return node ? (isMember(node) ? memberKey(node) : literalKey(node, false)) : undefined
}
