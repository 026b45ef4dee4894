// `context` and `result` are written into a function once it is known to be valid without them.

import { freshNames, parseFragment, resolveNames, type Variable, type t } from '@fnspec/syntax'
import { applyEdits, concat, insertion, join, unplaced, type Edit, type Text } from '@fnspec/text'
import { listedIn, type Frame, type Parameter } from '../model/code.ts'
import { passingContext } from './own-calls.ts'

export interface Framed {
  readonly text: Text
  /** With only those names of the context that are in use. */
  readonly frame: Frame
  /** The parameter that holds the context, unless a pattern takes it apart. */
  readonly contextName: string | undefined
}

/** The kinds of variable that go on with the value of a parameter of their name. */
const CONTINUING: readonly (Variable['kind'] | undefined)[] = [undefined, 'var', 'parameter']

export function applyFrame(
  node: t.FunctionExpression,
  text: Text,
  frame: Frame,
  isProvided: (name: string) => boolean,
): Framed {
  const { context, result } = frame
  const { variables, references } = resolveNames(node)
  const own = new Map(
    variables
      .filter(
        ({ scope }) =>
          scope.node === node.body || (scope.node === node && scope.kind === 'parameters'),
      )
      .map(({ name, kind }) => [name, kind]),
  )
  const isRedeclared = (name: string): boolean => !CONTINUING.includes(own.get(name))
  const variable = result && !isRedeclared(result.name!) ? result : undefined

  const needed = new Set(references.flatMap((use) => (use.variable ? [] : use.node.name)))
  for (const [name, kind] of own) if (kind === 'var') needed.add(name)
  if (variable?.kind === 'default') needed.delete(variable.name!)
  else if (variable) needed.add(variable.name!)
  for (const name of namesInDefault(variable)) needed.add(name)
  const used = inUse(
    listedIn(frame).filter(({ name }) => own.get(name!) !== 'parameter'),
    needed,
  )

  // A function with a directive may have no pattern among its parameters.
  const directive = node.body.directives.at(-1)
  const pattern = concat(
    '{ ',
    join(
      used.map(({ code }) => code!),
      ', ',
    ),
    ' }',
  )
  const allText = [text, pattern, result?.code].map((part) => part?.value).join(' ')
  const contextName =
    context && (directive || !used.length) ? nameForContext(allText, isProvided) : undefined

  const prologue: (Text | string)[] = directive ? [';'] : []
  if (directive && used.length) prologue.push('\nvar ', pattern, ` = ${contextName};`)
  const isBare =
    !!variable && variable.kind !== 'default' && own.get(variable.name!) !== 'parameter'
  // As under `with`, a `var` starts with the value that the context has for it.
  const inherited = (context === true ? [...needed] : []).filter((name) =>
    name === variable?.name ? isBare : own.get(name) === 'var' && name !== 'arguments',
  )
  if (inherited.length) {
    prologue.push(`\nvar { ${inherited.join(', ')} } = ${contextName};`)
  } else if (isBare && !used.some(({ name }) => name === variable.name)) {
    prologue.push(`\nvar ${variable.name};`)
  }
  if (variable?.kind === 'default') prologue.push('\nvar ', variable.code!, ';')
  const ownUses =
    (context && variables.find((one) => one.declarations[0]!.node === node.id))?.references ?? []
  const holder = contextName ?? (ownUses.length ? nameForContext(allText, isProvided) : '')
  if (holder && !contextName) prologue.push(`\nconst ${holder} = arguments[0];`)
  const epilogue =
    result && node.body.body.at(-1)?.type !== 'ReturnStatement' ? [`\nreturn ${result.name};`] : []
  // Default values have to see past what the body declares.
  if ([...needed].some(isRedeclared)) {
    prologue.push('\n{')
    epilogue.push('\n}')
  }

  const edits: Edit[] = [
    insertion(directive?.end ?? node.body.start + 1, concat(...prologue)),
    insertion(text.value.length - '\n}'.length, unplaced(epilogue.join(''))),
  ]
  if (context) {
    const parameter = concat(contextName ?? pattern, node.params.length ? ', ' : '')
    edits.push(insertion(text.value.indexOf('(') + 1, parameter))
  }
  for (const use of ownUses) {
    const isInDefault = use.node.start < node.body.start
    edits.push(...passingContext(use, isInDefault && !contextName ? 'arguments[0]' : holder))
  }
  return {
    text: applyEdits(text, edits),
    frame: { context: context === true || (context && used), result, inherited },
    contextName,
  }
}

/** A default value may need a name that stands before it in the list. A direct `eval` may need any. */
function inUse(listed: readonly Parameter[], needed: Set<string>): Parameter[] {
  const used: Parameter[] = []
  for (const parameter of listed.toReversed()) {
    if (!needed.has(parameter.name!) && !needed.has('eval')) continue
    used.push(parameter)
    for (const name of namesInDefault(parameter)) needed.add(name)
  }
  return used.toReversed()
}

function namesInDefault(parameter: Parameter | undefined): string[] {
  if (parameter?.kind !== 'default') return []
  const { node } = parseFragment(parameter.code!.value, { typescript: false, strict: false })
  if (!node) return []
  // The code reads as an assignment, whose target stands first.
  return resolveNames(node).references.flatMap((use) =>
    use.variable || (use.parent!.node === node && use.key === 'left') ? [] : use.node.name,
  )
}

function nameForContext(code: string, isProvided: (name: string) => boolean): string {
  const isTaken = /\bcontext\b/.test(code) || isProvided('context')
  return isTaken ? freshNames(code, isProvided)('context') : 'context'
}
