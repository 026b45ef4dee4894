import {
  LONE_SURROGATE,
  closest,
  isFunction,
  isShorthand,
  isWritten,
  memberAround,
  memberKey,
  rangeOf,
  resolveNames,
  semicolonBefore,
  statementStartedBy,
  type Member,
  type Path,
  type Reference,
  type Scope,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { placeAt, type Place, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import type { Fixable, Outline, Use } from '../model/code.ts'
import { dependsOnStrictMode, isStrictReference } from './strictness.ts'

export function outline(
  node: t.FunctionExpression,
  comments: readonly t.Comment[],
  text: Text,
  isExpression: boolean,
  isProvided: (name: string) => boolean,
  report: Report,
): Outline {
  let canIndent = true
  let importMeta: Place | undefined
  let needsStrictMode = false
  const { variables, references } = resolveNames(node, (path) => {
    const { node: inner } = path
    needsStrictMode ||= dependsOnStrictMode(path)
    if (inner.type === 'RegExpLiteral') checkRegExp(inner, text, report)
    else if (inner.type === 'MetaProperty' && inner.meta.name === 'import') {
      importMeta = placeAt(text, inner.start)
    } else if (
      inner.type === 'TemplateElement' ||
      inner.type === 'StringLiteral' ||
      inner.type === 'DirectiveLiteral'
    ) {
      const raw = text.value.slice(inner.start, inner.end)
      canIndent &&= !raw.includes('\n')
      if (path.parent!.key === 'quasi' && LONE_SURROGATE.test(raw)) {
        const place = placeAt(text, inner.start + raw.search(LONE_SURROGATE))
        report.add('raw-text-changed', place, 'surrogate')
      }
    }
  })

  let fixable: Map<string, Fixable> | undefined
  for (const variable of variables) {
    if (
      variable.kind === 'parameter' &&
      variable.scope.node === node &&
      isProvided(variable.name)
    ) {
      ;(fixable ??= new Map()).set(variable.name, toFixable(variable, node))
    }
  }

  const freeUses: Use[] = []
  for (const reference of references) {
    needsStrictMode ||= isStrictReference(reference)
    if (!reference.variable && reference.node.name !== 'arguments') freeUses.push(toUse(reference))
  }

  return {
    isNamed: !!node.id,
    parameters: node.params.map(rangeOf),
    bodyStart: node.body.start,
    expression: isExpression ? expressionOf(node, comments, text.value) : undefined,
    freeUses: freeUses.toSorted((a, b) => a.start - b.start),
    fixable,
    locals: variables.map((variable) => variable.name),
    canIndent,
    needsStrictMode,
    importMeta,
  }
}

/** Babel lets a bad pattern through, and the engine would then refuse the whole bundle. */
function checkRegExp(node: t.Of<'RegExpLiteral'>, text: Text, report: Report): void {
  try {
    RegExp(node.pattern, node.flags)
  } catch (error) {
    report.add(
      'syntax-error',
      placeAt(text, node.start),
      `${(error as Error).message}.`,
      'Correct the pattern. In JSON, each of its backslashes is doubled.',
    )
  }
}

function expressionOf(
  node: t.FunctionExpression,
  comments: readonly t.Comment[],
  code: string,
): Outline['expression'] {
  const statement = node.body.body.at(-1)!
  const start = statement.start + 'return '.length
  const end = statement.end - ';'.length
  const inside = code.slice(start + 1, end - '\n)'.length)
  const isBare = !comments.length && inside === inside.trim()
  return isBare ? { start: start + 1, end: end - '\n)'.length, isBare } : { start, end, isBare }
}

const NO_MEMBERS: Use['members'] = []

function toUse(reference: Reference): Use {
  const members: Use['members'][number][] = []
  let outermost: Path = reference
  let isStatic = true
  for (let member = memberAround(reference); member; member = memberAround(member)) {
    const key = memberKey(member.node as Member)
    isStatic &&= key !== undefined
    if (isStatic) members.push({ key: key!, start: member.node.start, end: member.node.end })
    outermost = member
  }
  const parent = reference.parent!.node
  const startsStatement = statementStartedBy(reference) !== undefined
  return {
    name: reference.node.name,
    start: reference.node.start,
    end: reference.node.end,
    isWritten: isWritten(reference),
    isShorthand: isShorthand(reference),
    startsStatement,
    semicolon: startsStatement ? semicolonBefore(reference) : '',
    isDeferred: isInNestedFunction(reference.scope),
    isTentative: parent.type === 'UnaryExpression' && parent.operator === 'typeof',
    // A copy has no spare room, and a large file keeps very many of these.
    members: members.length ? members.slice() : NO_MEMBERS,
    isMemberWritten: outermost !== reference && isWritten(outermost),
  }
}

function isInNestedFunction(scope: Scope): boolean {
  let functions = 0
  for (let at: Scope | undefined = scope; at; at = at.parent) {
    if (at.kind === 'parameters') functions++
  }
  return functions > 1
}

function toFixable({ declarations, references }: Variable, owner: t.FunctionExpression): Fixable {
  const isInNestedCode = (reference: Reference): boolean =>
    closest(reference, ({ node }) => isFunction(node) || node.type === 'ClassBody')!.node !== owner
  return {
    uses: references.map(toUse),
    place: declarations[0]!.node.start,
    isVariable: declarations.length > 1 || references.some(isWritten),
    isReplacedByFunction: declarations.some(
      ({ parent }) => parent!.node.type === 'FunctionDeclaration',
    ),
    isLiveInDefaults: references.some(
      (reference) =>
        reference.node.start < owner.body.start &&
        (isWritten(reference) || isInNestedCode(reference)),
    ),
  }
}
