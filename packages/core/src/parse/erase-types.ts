import {
  TYPE_DECLARATIONS,
  afterParentheses,
  closest,
  isFunction,
  isInStatementList,
  nextToken,
  rangeOf,
  semicolonBefore,
  walk,
  type Path,
  type t,
} from '@fnspec/syntax'
import { insertion, placeAt, type Edit, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'

const MODIFIERS = /\b(?:public|private|protected|readonly|override|abstract)\s+/g

/**
 * The edits that turn erasable TypeScript into JavaScript. Cutting ranges from the tree that is already
 * parsed keeps positions exact, and spares a second parser at build time and in the browser.
 */
export function eraseTypes(root: t.Node, text: Text, report: Report): Edit[] {
  const code = text.value
  const edits: Edit[] = []
  const terminated = new Set<t.Node>()
  const opened = new Set<number>()
  const cut = (start: number, end: number): void => void edits.push({ start, end, text: '' })
  const cutMarkAfter = (from: number): void => {
    const at = nextToken(code, from)
    if (code[at] === '?' || code[at] === '!') cut(at, at + 1)
  }
  const refuse = (node: t.Node, what: string, instead: string): false => {
    report.add('non-erasable-typescript', placeAt(text, node.start), what, instead)
    return false
  }

  /** Without its type, a statement that has no semicolon could run on into the next line. */
  function terminate(path: Path): void {
    const owner = closest(
      path,
      ({ node }) =>
        node.end !== path.node.end || /(Statement|Declaration|Class.*Property)$/.test(node.type),
    )
    if (!owner || owner.node.end !== path.node.end || terminated.has(owner.node)) return
    if (owner.key === 'init' || owner.key === 'left') return
    terminated.add(owner.node)
    edits.push(insertion(owner.node.end, ';'))
  }

  /** Whether the statements on either side stay apart without this one, and without a semicolon. */
  function canVanish(path: Path): boolean {
    const { start, end } = rangeOf(path.node)
    const beginsLine = /[;{\n]\s*$/.test(code.slice(Math.max(start - 80, 0), start))
    return isInStatementList(path) && beginsLine && /[\w}]/.test(code[nextToken(code, end)] ?? '}')
  }

  function eraseMember(node: t.Of<'ClassMethod'> | t.ClassProperty): void {
    const lead = code.slice(node.start, node.key.start)
    const kept = lead.replace(MODIFIERS, '')
    // The semicolon keeps `[key]` or `*key` from continuing the field above.
    if (kept !== lead) edits.push({ start: node.start, end: node.key.start, text: `;${kept}` })
    if (node.optional || (node as t.ClassProperty).definite) {
      cutMarkAfter(
        node.computed
          ? afterParentheses(code, afterParentheses(code, node.key.end), ']')
          : node.key.end,
      )
    }
  }

  walk(root, (path) => {
    const { node, parent, key } = path
    const { declare, abstract } = node as t.ClassProperty
    if (
      TYPE_DECLARATIONS.has(node.type) ||
      declare ||
      (abstract && node.type !== 'ClassDeclaration')
    ) {
      edits.push({ ...rangeOf(node), text: canVanish(path) ? '' : ';' })
      return false
    }

    switch (node.type) {
      case 'TSEnumDeclaration':
        return refuse(node, 'An enum', 'an object')
      case 'TSModuleDeclaration':
        return refuse(node, 'A namespace', 'an object')
      case 'TSParameterProperty':
        return refuse(node, 'A parameter property', 'a field and an assignment')
      case 'TSTypeAnnotation': {
        // No line break may be left between an arrow's parameters and its `=>`.
        const isArrowResult =
          key === 'returnType' && parent!.node.type === 'ArrowFunctionExpression'
        const start = isArrowResult ? code.slice(0, node.start).trimEnd().length : node.start
        cut(code[start - 1] === ')' ? start : node.start, node.end)
        terminate(path)
        return false
      }
      case 'TSTypeParameterDeclaration':
        // A line break that is left between `return` and an arrow function would end the statement.
        cut(
          node.start,
          parent!.node.type === 'ArrowFunctionExpression' ? nextToken(code, node.end) : node.end,
        )
        return false
      case 'TSTypeParameterInstantiation':
        cut(node.start, node.end)
        terminate(path)
        return false
      case 'TSAsExpression':
      case 'TSSatisfiesExpression': {
        // `a + b as T * c` multiplies the sum.
        const regroups = parent?.node.type === 'BinaryExpression' && !node.extra?.parenthesized
        if (regroups) {
          edits.push(
            insertion(node.start, `${opened.has(node.start) ? '' : semicolonBefore(path)}(`),
          )
          opened.add(node.start)
        }
        edits.push({
          start: afterParentheses(code, node.expression.end),
          end: node.end,
          text: regroups ? ')' : '',
        })
        terminate(path)
        return true
      }
      case 'TSTypeAssertion':
        edits.push({
          start: node.start,
          end: nextToken(code, code.indexOf('>', node.typeAnnotation.end) + 1),
          text: '(',
        })
        edits.push(insertion(node.end, ')'))
        return true
      case 'TSNonNullExpression':
        cut(node.end - 1, node.end)
        return true
      case 'ClassDeclaration':
      case 'ClassExpression':
        if (abstract) cut(node.start, nextToken(code, node.start + 'abstract'.length))
        if (node.implements?.length) {
          cut(code.lastIndexOf('implements', node.implements[0]!.start - 1), node.body.start)
        }
        return true
      case 'ClassMethod':
      case 'ClassProperty':
      case 'ClassPrivateMethod':
      case 'ClassPrivateProperty':
        eraseMember(node as t.Of<'ClassMethod'>)
        return true
      case 'VariableDeclarator':
        if (node.definite) cutMarkAfter(node.start + (node.id as t.Identifier).name.length)
        return true
      case 'Identifier':
        if (node.name === 'this' && key === 'params' && isFunction(parent!.node)) {
          const after = nextToken(code, node.end)
          cut(node.start, code[after] === ',' ? nextToken(code, after + 1) : node.end)
          return false
        }
        if (node.optional) cutMarkAfter(node.start + node.name.length)
        return true
      default:
        return !node.type.startsWith('TS') || node.type === 'TSInstantiationExpression'
    }
  })
  return edits
}
