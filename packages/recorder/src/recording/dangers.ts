import {
  dottedName,
  isCall,
  isCallee,
  isFunction,
  isMember,
  isWritten,
  closest,
  literalKey,
  memberKey,
  resolveNames,
  type Path,
  type t,
} from '@fnspec/syntax'
import type { Sighting } from './format.ts'
import { parseCall, patternOf } from './pattern.ts'
import { openIn } from './strings.ts'

/** Text that is put into one of these becomes markup, an address or a cookie. */
const PROPERTY = /^(?:(?:inner|outer)HTML|html|srcdoc|location|href|src|(?:form)?action|cookie)$/i
const METHOD =
  /^(?:insertAdjacentHTML|setHTMLUnsafe|createContextualFragment|html|fetch|importScripts)$/
const FUNCTION =
  /(?:^|\.)(?:location\.(?:assign|replace)|document\.write(?:ln)?|window\.open|navigator\.sendBeacon)$/
/** The text of an operand is, or is part of, their value. */
const PASSES_ON =
  /^(?:TemplateLiteral|(?:Binary|Logical|Conditional|Sequence|Parenthesized|Await)Expression)$/

/** What an open string of a call is plainly given to, if injected markup could do harm with that. */
export function sinkOf({ call, open, origin }: Sighting): string | undefined {
  const pattern = open && patternOf(call)
  const indexes = openIn(pattern, open)
  if (!pattern || !indexes.length) return undefined
  if (origin?.label.endsWith('-html')) return quoted(origin.label)
  const { node: root, offset } = parseCall(call)!
  const starts = new Set(indexes.map((index) => pattern.shape.tokens[index]!.start + offset))
  const tainted = new Set<Path>()
  const { variables } = resolveNames(root, (path) => {
    const { type, start } = path.node
    if (
      starts.has(type === 'TemplateElement' ? start - 1 : type === 'StringLiteral' ? start : -1)
    ) {
      tainted.add(path)
    }
  })

  for (const path of tainted) {
    const sink = sinkAround(path)
    if (sink) return sink
    const owner = path.parent!.node
    const isTest =
      path.key === 'test' || (owner.type === 'BinaryExpression' && owner.operator !== '+')
    if (PASSES_ON.test(owner.type) && !isTest) tainted.add(path.parent!)
    const target = targetOf(path)
    const holder = variables.find(({ declarations, references }) =>
      [...declarations, ...references].some(({ node }) => node === target),
    )
    for (const reference of holder?.references ?? []) tainted.add(reference)
  }
  return undefined
}

function sinkAround(path: Path): string | undefined {
  const { parent, key } = path
  const owner = parent!.node
  if (isMember(owner) && key === 'property') {
    const isActive = isWritten(parent!) || isCallee(parent!)
    return isActive ? 'the name of a property that is set or called' : undefined
  }
  if (isCall(owner) && key === 'arguments') {
    const { callee, arguments: given } = owner
    const method = lastNameOf(callee)
    const attribute =
      method === 'setAttribute' && given[1] === path.node ? lastNameOf(given[0]) : ''
    const name = dottedName(callee) ?? ''
    return quoted(FUNCTION.test(name) ? name : METHOD.test(method) ? method : named(attribute))
  }
  // Knockout makes each binding a function that returns its value.
  const getter = owner.type === 'ReturnStatement' && closest(path, ({ node }) => isFunction(node))
  const target = getter && getter.parent ? targetOf(getter) : targetOf(path)
  const isOwnAction = target && !isMember(target) && lastNameOf(target) === 'action'
  return isOwnAction ? undefined : quoted(named(lastNameOf(target)))
}

/** What a value is assigned to. */
function targetOf({ parent, key }: Path): t.Node | undefined {
  const owner = parent!.node
  if (owner.type === 'AssignmentExpression' && key === 'right') return owner.left
  if (owner.type === 'VariableDeclarator' && key === 'init') return owner.id
  return owner.type === 'ObjectProperty' && key === 'value' ? owner.key : undefined
}

function lastNameOf(node: t.Node | undefined): string {
  return (node && (isMember(node) ? memberKey(node) : literalKey(node, false))) ?? ''
}

function named(name: string): string | undefined {
  return PROPERTY.test(name) ? name : undefined
}

function quoted(name: string | undefined): string | undefined {
  return name && `\`${name}\``
}
