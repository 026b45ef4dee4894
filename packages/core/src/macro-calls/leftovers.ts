import type * as t from '@babel/types'
import { isInStatementList, type Names, type Path, type Variable } from '@fnspec/syntax'
import { PACKAGE } from './find.ts'
import { declaringNode, isBuilder, originOfVariable } from './host/origin.ts'
import type { Evaluator } from './static/evaluate.ts'

/** The imports and declarators that served only the macros, and can go with them. */
export function findLeftovers(names: Names, evaluator: Evaluator, markup: string): Path[] {
  const { readers, values } = evaluator
  const verdicts = new Map<Variable, boolean>()
  const markupWords = new Set(markup.match(/[\p{ID_Continue}$]+/gu))

  function isUnneeded(variable: Variable): boolean {
    if (!verdicts.has(variable)) {
      const { parent, node } = declaringNode(variable)
      const isExported = node.type === 'VariableDeclarator' && !isInStatementList(parent!)
      const isNeededBy = ({ node: name }: Path): boolean => {
        const reader = readers.get(name)
        return !readers.has(name) || (reader !== undefined && !isUnneeded(reader))
      }
      verdicts.set(
        variable,
        !isExported && !markupWords.has(variable.name) && !variable.references.some(isNeededBy),
      )
    }
    return verdicts.get(variable)!
  }

  const declared = new Map<t.Node, { path: Path; variables: Variable[] }>()
  for (const variable of names.variables) {
    if (variable.kind === 'parameter' || variable.kind === 'function') continue
    const origin = originOfVariable(variable)
    if (!origin && !values.has(variable)) continue
    const path = declaringNode(variable)
    if (!declared.has(path.node)) declared.set(path.node, { path, variables: [] })
    declared.get(path.node)!.variables.push(variable)
  }

  const leftovers: Path[] = []
  for (const { path, variables } of declared.values()) {
    const origin = originOfVariable(variables[0]!)
    const wasRead = variables.some(({ references }) =>
      references.some(({ node }) => readers.has(node)),
    )
    if (!wasRead && origin?.specifier !== PACKAGE) continue
    const needed = variables.find((variable) => !isUnneeded(variable))
    if (!needed) leftovers.push(path)
    else if (origin && isBuilder(origin)) {
      evaluator.context.report.add(
        'builder-in-bundle',
        evaluator.placeOf(needed.declarations[0]!.node),
        needed.name,
      )
    }
  }
  return leftovers
}
