import { parseLean, resolveNames, walk, type Dialect, type Fault, type t } from '@fnspec/syntax'
import { TextWriter, applyEdits, placeAt, type Place, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Report } from '../diagnostics/report.ts'
import { WEIGHTS } from '../limits.ts'
import { lower } from '../lower/lower.ts'
import {
  listedIn,
  type Frame,
  type Lowered,
  type OuterNames,
  type ParsedFunction,
} from '../model/code.ts'
import type { Spec } from '../model/spec.ts'
import { eraseTypes } from './erase-types.ts'
import { checkDecimalCommas, checkFoldedComments } from './escapes.ts'
import { reportFaults, type Subject } from './faults.ts'
import { applyFrame } from './frame.ts'
import { outline } from './outline.ts'
import { hasRoomToParse } from './room.ts'
import { checkSlips, explainSlip } from './slips.ts'

/** The pieces of one function. A decorator is parsed as one too, with only an expression. */
export interface FunctionParts {
  readonly place: Place
  /** Only for a function that uses a name of its own. */
  readonly name: string | undefined
  readonly frame: Frame | undefined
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
const SCRIPT: Subject = {
  noun: 'script',
  hint: 'A script is statements of JavaScript, and its last value is the result.',
}
const STRICT: Dialect = { typescript: false, strict: true }

/** `spec` is given for its main function, which is also checked for the usual slips. */
export function parseFunction(
  parts: FunctionParts,
  outer: OuterNames,
  context: Context,
  spec?: Spec,
): ParsedFunction | undefined {
  const { report, budget } = context
  // Once the memory is used up, that has been reported.
  if (!budget.hasRoomFor(0)) return undefined
  const errorsBefore = report.errorCount
  const codePlace = placeAt(parts.code, 0)
  const subject = parts.isExpression ? EXPRESSION : spec?.kind === 'script' ? SCRIPT : BODY
  const explain = (): boolean => !!spec && explainSlip(parts.code, subject.noun, report)
  const parse = (text: Text, dialect: Dialect, as: Subject = subject): Tree | undefined =>
    report.errorCount > errorsBefore || !hasRoomToParse(text, codePlace, context)
      ? undefined
      : parseWhole(text, as, dialect, explain, report)

  // Each step drops its tree before the next makes one, since two large trees would not fit.
  let text: Text | undefined = assemble(parts)
  if (parts.typescript) {
    text = erased(text, parse(text, { typescript: true, strict: !parts.sloppy }), report)
  }
  let tree = text && parse(text, { typescript: false, strict: !parts.sloppy })
  if (!text || !tree) return undefined
  checkFoldedComments(tree.comments, text, report)
  if (codePlace.source.format === 'table') checkDecimalCommas(tree.node, text, report)
  if (spec && subject !== SCRIPT) checkSlips(tree.node, parts.code, spec, report)

  const original = text.value
  const framed = parts.frame && applyFrame(tree.node, text, parts.frame, outer.isProvided)
  if (framed) {
    tree = undefined
    text = framed.text
    tree = parse(text, { typescript: false, strict: !parts.sloppy }, BODY)
    if (!tree) return undefined
  }
  const frame = framed?.frame
  const contextName = frame?.context === true ? framed!.contextName : undefined
  let lowered: Lowered | undefined
  if (parts.sloppy || contextName || mayBeScriptOnly(tree, text.value)) {
    ;({ text, lowered } = lower(
      tree,
      text,
      { ...outer, sloppy: parts.sloppy, contextName },
      context,
    ))
    tree = undefined
    if (report.errorCount > errorsBefore) return undefined
    tree = hasRoomToParse(text, codePlace, context) ? parseLowered(text, report) : undefined
    if (!tree) return undefined
  }
  const facts = outline(
    tree.node,
    tree.comments,
    text,
    parts.isExpression,
    // A name of the context hides a constant, and is not fixed by it.
    (name) => outer.isProvided(name) && !listedIn(frame).some((listed) => listed.name === name),
    report,
  )
  let uses = facts.freeUses.length
  facts.fixable?.forEach((fixable) => (uses += fixable.uses.length))
  if (!budget.spend(uses * WEIGHTS.use + facts.locals.length)) {
    return void report.add('code-too-large', codePlace)
  }
  return Object.assign(facts, { text, original, frame, lowered })
}

function erased(text: Text, tree: Tree | undefined, report: Report): Text | undefined {
  return tree && applyEdits(text, eraseTypes(tree.node, text, report))
}

function parseLowered(text: Text, report: Report): Tree | undefined {
  const { node, comments, faults } = parseLean(text.value, STRICT)
  for (const { index, message } of faults) {
    report.add('cannot-lower', placeAt(text, index), 'This', message)
  }
  return faults.length ? undefined : { node: node as t.FunctionExpression, comments }
}

interface Tree {
  node: t.FunctionExpression
  comments: t.Comment[]
}

/** The line breaks keep a closing `//` comment from swallowing a bracket. */
function assemble({
  place,
  name,
  parameters,
  code,
  isExpression,
  async,
  generator,
}: FunctionParts): Text {
  const writer = new TextWriter().write(
    `${async ? 'async ' : ''}function${generator ? '*' : ''} ${name ?? ''}(`,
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
  explain: () => boolean,
  report: Report,
): Tree | undefined {
  const { node, comments, faults } = parseLean(text.value, dialect)
  if (faults.length && explain()) return undefined
  reportFaults(node ? atRedeclarations(faults, node) : faults, text, subject, dialect, report)
  if (!node || faults.length) return undefined

  let bracket: number | undefined
  if (node.type !== 'FunctionExpression' || node.end !== text.value.length) {
    walk(node, ({ node: inner }) => {
      if (inner.type === 'FunctionExpression' && inner.start === 0) bracket = inner.end - 1
    })
  } else if (subject === EXPRESSION) {
    const [statement, ...others] = node.body.body as [t.Of<'ReturnStatement'>, ...t.Statement[]]
    const opening = statement.start + 'return '.length
    if (others.length || statement.argument!.extra?.parenStart !== opening) {
      bracket = opening
      walk(statement, ({ node: inner }) => {
        if (inner.extra?.parenStart === opening) bracket = text.value.indexOf(')', inner.end)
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
    if (local) locals.set(declarations[0]!.node.start, local.node.start)
  }
  return faults.map((fault) =>
    fault.reason === 'VarRedeclaration'
      ? { ...fault, index: locals.get(fault.index) ?? fault.index }
      : fault,
  )
}

/** A strict script allows two things that a module doesn't: `await` as a name, and HTML comments. */
function mayBeScriptOnly({ node, comments }: Tree, code: string): boolean {
  if (comments.some((comment) => code[comment.start] !== '/')) return true
  let found = false
  if (code.includes('await') || code.includes('\\u')) {
    walk(
      node,
      ({ node: inner }) => void (found ||= inner.type === 'Identifier' && inner.name === 'await'),
    )
  }
  return found
}
