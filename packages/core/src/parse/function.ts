import type * as t from '@babel/types'
import { parseFragment, resolveNames, walk, type Dialect, type Fault } from '@fnspec/syntax'
import { TextWriter, applyEdits, placeAt, type Place, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import { lower } from '../lower/lower.ts'
import type { Lowered, ParsedFunction } from '../model/code.ts'
import { eraseTypes } from './erase-types.ts'
import { reportFaults, type Subject } from './faults.ts'
import { outline } from './outline.ts'

/** The pieces of one anonymous function. A decorator is parsed as one too, with only an expression. */
export interface FunctionParts {
  readonly place: Place
  readonly parameters: readonly Text[]
  readonly code: Text
  readonly isExpression: boolean
  readonly async: boolean
  readonly generator: boolean
  readonly typescript: boolean
  readonly sloppy: boolean
}

const BODY: Subject = {
  noun: 'body',
  hint: 'A body is the statements of a JavaScript function, without the braces around them.',
}
const EXPRESSION: Subject = {
  noun: 'expression',
  hint: 'This takes one expression, with no `return` and no semicolon. Statements go in `body`.',
}
const STRICT: Dialect = { typescript: false, strict: true }

/** `isProvided` tells the names that the spec gives a meaning to. */
export function parseFunction(
  parts: FunctionParts,
  isProvided: (name: string) => boolean,
  report: Report,
): ParsedFunction | undefined {
  const errorsBefore = report.errorCount
  const subject = parts.isExpression ? EXPRESSION : BODY
  const parse = (text: Text, dialect: Dialect): Tree | undefined =>
    report.errorCount > errorsBefore ? undefined : parseWhole(text, subject, dialect, report)

  let text = assemble(parts)
  let tree = parse(text, { typescript: parts.typescript, strict: !parts.sloppy })
  if (tree && parts.typescript) {
    text = applyEdits(text, eraseTypes(tree.node, text, report))
    tree = parse(text, { typescript: false, strict: !parts.sloppy })
  }
  if (!tree) return undefined

  const original = text.value
  let lowered: Lowered | undefined
  if (parts.sloppy || mayBeScriptOnly(tree, original)) {
    const rewriter = lower(
      tree.node,
      tree.comments,
      text,
      { sloppy: parts.sloppy, isProvided },
      report,
    )
    if (report.errorCount > errorsBefore) return undefined
    text = applyEdits(text, rewriter.edits())
    lowered = { helpers: rewriter.helpers, tentativeNames: rewriter.tentativeNames }
    const { node, comments, faults } = parseFragment(text.value, STRICT)
    for (const { index, message } of faults) {
      report.add('cannot-lower', placeAt(text, index), 'This', message)
    }
    if (faults.length) return undefined
    tree = { node: node as t.FunctionExpression, comments }
  }
  return {
    text,
    original,
    lowered,
    ...outline(tree.node, tree.comments, text, parts.isExpression, isProvided, report),
  }
}

interface Tree {
  node: t.FunctionExpression
  comments: t.Comment[]
}

/** The line breaks keep a closing `//` comment from swallowing a bracket. */
function assemble({
  place,
  parameters,
  code,
  isExpression,
  async,
  generator,
}: FunctionParts): Text {
  const writer = new TextWriter().write(
    `${async ? 'async ' : ''}function${generator ? '*' : ''} (`,
    place,
  )
  parameters.forEach((parameter, index) => (index ? writer.write(', ') : writer).append(parameter))
  writer.write(') {\n')
  if (!isExpression) return writer.append(code).write('\n}').compact()
  return writer.write('return (', placeAt(code, 0)).append(code).write('\n);\n}').compact()
}

/** Parses, and proves from the shape of the tree that the code stayed inside its brackets. */
function parseWhole(
  text: Text,
  subject: Subject,
  dialect: Dialect,
  report: Report,
): Tree | undefined {
  const { node, comments, faults } = parseFragment(text.value, dialect)
  reportFaults(node ? atRedeclarations(faults, node) : faults, text, subject, dialect, report)
  if (!node || faults.length) return undefined

  let bracket: number | undefined
  if (node.type !== 'FunctionExpression' || node.end !== text.value.length) {
    walk(node, ({ node: inner }) => {
      if (inner.type === 'FunctionExpression' && inner.start === 0) bracket = inner.end! - 1
    })
  } else if (subject === EXPRESSION) {
    const [statement, ...others] = node.body.body as [t.ReturnStatement, ...t.Statement[]]
    const opening = statement.start! + 'return '.length
    if (others.length || statement.argument!.extra?.parenStart !== opening) {
      bracket = opening
      walk(statement, ({ node: inner }) => {
        if (inner.extra?.parenStart === opening) bracket = text.value.indexOf(')', inner.end!)
      })
    }
  }
  if (bracket === undefined) return { node: node as t.FunctionExpression, comments }
  report.add('unbalanced-code', placeAt(text, bracket), subject.noun)
  return undefined
}

/** Babel blames the parameter when a local repeats its name, but the local came second. */
function atRedeclarations(faults: Fault[], root: t.Node): Fault[] {
  if (!faults.some(({ reason }) => reason === 'VarRedeclaration')) return faults
  const { variables } = resolveNames(root)
  const bodies = new Map(
    variables
      .flatMap(({ declarations }) => declarations)
      .filter(({ scope }) => scope.kind === 'body')
      .map(({ scope }) => [scope.parent, scope]),
  )
  const locals = new Map<number, number>()
  for (const { kind, name, scope, declarations } of variables) {
    const local =
      kind === 'parameter' &&
      (bodies.get(scope)?.bindings?.get(name)?.declarations[0] ?? declarations[1])
    if (local) locals.set(declarations[0]!.node.start!, local.node.start!)
  }
  return faults.map((fault) =>
    fault.reason === 'VarRedeclaration'
      ? { ...fault, index: locals.get(fault.index) ?? fault.index }
      : fault,
  )
}

/** A strict script allows two things that a module doesn't: `await` as a name, and HTML comments. */
function mayBeScriptOnly({ node, comments }: Tree, code: string): boolean {
  if (comments.some((comment) => code[comment.start!] !== '/')) return true
  let found = false
  if (code.includes('await') || code.includes('\\u')) {
    walk(
      node,
      ({ node: inner }) => void (found ||= inner.type === 'Identifier' && inner.name === 'await'),
    )
  }
  return found
}
