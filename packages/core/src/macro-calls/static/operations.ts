// The few tags and calls that a spec may use. Each keeps track of where its text was typed.
import {
  isMember,
  memberKey,
  unwrap,
  type Call,
  type Member,
  type Scope,
  type t,
} from '@fnspec/syntax'
import { TextWriter, join, pinned, type Text } from '@fnspec/text'
import { asText, isContainer, isNullish, toValue, type Data } from '../../model/data.ts'
import { PACKAGE, isTag, type Tag } from '../find.ts'
import { globalName, originOf } from '../host/origin.ts'
import { cookedParts, invalidPart, layOut, rawParts } from '../tags.ts'
import type { Evaluation } from './evaluation.ts'
import { computed } from './operators.ts'
import { fitsWhenWrittenOut } from './weight.ts'

export function evaluateTagged(
  evaluator: Evaluation,
  node: t.Of<'TaggedTemplateExpression'>,
  scope: Scope,
): Text | undefined {
  const tag =
    tagOf(evaluator, node.tag, scope) ??
    (globalName(node.tag, scope) === 'String.raw' ? 'raw' : undefined)
  if (tag) return evaluateTemplate(evaluator, node.quasi, tag, scope)
  return evaluator.refuse(
    node,
    'the only tags that are understood are `js`, `dedent`, `singleLine` and `String.raw`',
  )
}

export function evaluateCall(evaluator: Evaluation, node: Call, scope: Scope): Data | undefined {
  const callee = unwrap(node.callee)
  const tag = tagOf(evaluator, callee, scope)
  const isJoin = isMember(callee) && memberKey(callee) === 'join'
  const global = globalName(callee, scope)
  if (!tag && !isJoin && global !== 'Object.freeze' && global !== 'JSON.stringify') {
    return evaluator.refuse(
      node,
      'a build runs no function of yours, unless it comes from a builder file',
    )
  }
  const args = evaluator.evaluateList(node.arguments, node, scope)
  if (!args) return undefined
  if (global === 'JSON.stringify') return stringify(evaluator, node, args)
  const [first] = args
  if (!tag && !isJoin) {
    return first ? evaluator.freeze(first) : evaluator.refuse(node, 'there is nothing to freeze')
  }
  if (first ? first.kind !== 'string' : tag) {
    return evaluator.refuse(node, 'the argument is not a string')
  }

  const place = evaluator.placeOf(node)
  const text = first?.kind === 'string' ? first.text : undefined
  if (tag) return { kind: 'string', place, text: layOut([text!], tag, false)[0]! }
  const list = evaluator.evaluate((callee as Member).object, scope)
  if (!list) return undefined
  if (list.kind !== 'array' || list.items.some(isContainer)) {
    return evaluator.refuse(node, 'only a list of strings and numbers can be joined')
  }
  const items = list.items.map((item) => (isNullish(item) ? pinned('', item.place) : asText(item)))
  return {
    kind: 'string',
    place,
    text: items.length ? join(items, text?.value ?? ',') : pinned('', place),
  }
}

export function evaluateTemplate(
  evaluator: Evaluation,
  node: t.TemplateLiteral,
  tag: Tag | 'raw' | undefined,
  scope: Scope,
): Text | undefined {
  const invalid = invalidPart(node, tag)
  if (invalid) return evaluator.refuse(invalid, 'the template has an invalid escape')
  const parts =
    tag === 'raw' ? rawParts(node, evaluator.source) : cookedParts(node, evaluator.source, tag)
  const values = node.expressions.map((expression) => evaluator.evaluateText(expression, scope))
  if (values.includes(undefined)) return undefined
  const writer = new TextWriter().append(parts[0]!)
  values.forEach((value, index) => writer.append(value!).append(parts[index + 1]!))
  return writer
}

function stringify(evaluator: Evaluation, node: Call, args: readonly Data[]): Data | undefined {
  if (!args.every((data) => fitsWhenWrittenOut(data, evaluator.context.report))) return undefined
  return computed(evaluator, node, () => Reflect.apply(JSON.stringify, JSON, args.map(toValue)))
}

function tagOf(evaluator: Evaluation, node: t.Node, scope: Scope): Tag | undefined {
  const origin = originOf(node, scope)
  if (origin?.specifier !== PACKAGE || !isTag(origin.imported)) return undefined
  evaluator.consume(node)
  return origin.imported
}
