import {
  isInStatementList,
  isTypeOnly,
  walk,
  type Names,
  type Path,
  type Reference,
  type Variable,
  type t,
} from '@fnspec/syntax'
import type { Source } from '@fnspec/text'
import type { Destination, Leftover } from './expansion.ts'
import { PACKAGE, type Sites } from './find.ts'
import type { HostModule } from './host/module.ts'
import { declaringNode, isBuilder, originOfVariable } from './host/origin.ts'
import type { Evaluator } from './static/evaluate.ts'

/** What a variable is still needed for, once the macros are gone. */
const NOTHING = 0
const TYPES = 1
const RUN_TIME = 2

/** The imports and declarators that provably served only the macros. All others are the bundler's to judge. */
export function findLeftovers(
  { source, component }: HostModule,
  names: Names,
  evaluator: Evaluator,
  sites: Sites,
  { isTypeChecked }: Destination,
): Leftover[] {
  const { readers, values } = evaluator
  const tagNames = new Set(sites.tags.map(({ reference }) => reference.node))
  const macroNames = new Set(sites.calls.map(({ reference }) => reference.node))
  const declarations = candidates(names, evaluator)
  const inTypes = namesIn(names.types, source)
  const hasEval = names.references.some(({ node, key }) => node.name === 'eval' && key === 'callee')
  const needs = new Map<Variable, number>()

  function isUsedOutOfSight(variable: Variable): boolean {
    const origin = originOfVariable(variable)
    const isForBuild = origin && (origin.specifier === PACKAGE || isBuilder(origin))
    return (
      component?.mentions(variable.name) ||
      (!isForBuild && (hasEval || !!component?.hasUnseenMarkup))
    )
  }

  function needOfUse({ node }: Reference): number {
    if (tagNames.has(node)) return NOTHING
    if (!readers.has(node) && !macroNames.has(node)) return RUN_TIME
    const reader = readers.get(node)
    // For a type checker the call stays, in a branch that never runs.
    return reader ? needOf(reader) : isTypeChecked ? TYPES : NOTHING
  }

  function needOf(variable: Variable): number {
    if (!needs.has(variable)) {
      const { parent, node } = declaringNode(variable)
      const isExported =
        node.type === 'VariableDeclarator'
          ? !isInStatementList(parent!)
          : 'isExport' in node && node.isExport
      const isKnown = values.has(variable) || originOfVariable(variable)
      let need = inTypes.has(variable.name) ? TYPES : NOTHING
      if (isExported || !isKnown || isUsedOutOfSight(variable)) need = RUN_TIME
      needs.set(
        variable,
        variable.references.reduce((most, use) => Math.max(most, needOfUse(use)), need),
      )
    }
    return needs.get(variable)!
  }

  const fromImports = dependentsOfImports(declarations, evaluator, tagNames)
  const leftovers: Leftover[] = []
  for (const { path, variables } of declarations) {
    const typeNames = typeOnlyNamesOf(path.node)
    const needed = variables.find((variable) => needOf(variable) === RUN_TIME)
    if (needed) {
      if (variables.map(originOfVariable).some((origin) => origin && isBuilder(origin))) {
        const place = evaluator.placeOf(needed.declarations[0]!.node)
        evaluator.context.report.add('builder-in-bundle', place, needed.name)
      }
      continue
    }
    const typed = new Map<string, Reference[]>([
      ...typeNames.filter((name) => inTypes.has(name)).map((name): [string, []] => [name, []]),
      ...variables
        .filter((variable) => needOf(variable) === TYPES)
        .map(({ name, references }): [string, Reference[]] => [name, references]),
    ])
    // Plain data that types mention can stay as it is.
    if (!typed.size || variables.some((variable) => fromImports.has(variable))) {
      leftovers.push({ path, typed })
    }
  }
  return leftovers
}

interface Declaration {
  readonly path: Path
  readonly variables: Variable[]
}

/** The declarations of the macros and of all that the specs read, each with every name that it binds. */
function candidates({ variables }: Names, { readers }: Evaluator): Declaration[] {
  const declarations = new Map<t.Node, Declaration>()
  for (const variable of variables) {
    if (variable.kind === 'parameter' || variable.kind === 'function') continue
    const path = declaringNode(variable)
    if (!declarations.has(path.node)) declarations.set(path.node, { path, variables: [] })
    declarations.get(path.node)!.variables.push(variable)
  }
  const isInvolved = (variable: Variable): boolean =>
    variable.references.some(({ node }) => readers.has(node)) ||
    originOfVariable(variable)?.specifier === PACKAGE
  return [...declarations.values()].filter((declaration) => declaration.variables.some(isInvolved))
}

/** The imports, and the constants whose values would keep one in the bundle. */
function dependentsOfImports(
  declarations: readonly Declaration[],
  { readers }: Evaluator,
  tagNames: ReadonlySet<t.Node>,
): Set<Variable> {
  const found = new Set(declarations.flatMap(({ variables }) => variables).filter(originOfVariable))
  for (const { references } of found) {
    for (const { node } of references) {
      if (readers.get(node) && !tagNames.has(node)) found.add(readers.get(node)!)
    }
  }
  return found
}

export function typeOnlyNamesOf(node: t.Node): string[] {
  const specifiers = node.type === 'ImportDeclaration' ? node.specifiers : []
  return specifiers.filter(isTypeOnly).map(({ local }) => local.name)
}

/** Every word of the types counts, whatever it refers to. So does a `typeof`, which may be in a JSDoc comment. */
function namesIn(types: readonly t.Node[], { text }: Source): Set<string> {
  const names = new Set(Array.from(text.matchAll(/typeof ([\w$]+)/g), (match) => match[1]!))
  for (const type of types.filter((root) => !root.type.startsWith('Import'))) {
    walk(type, ({ node }) => void (node.type === 'Identifier' && names.add(node.name)))
  }
  return names
}
