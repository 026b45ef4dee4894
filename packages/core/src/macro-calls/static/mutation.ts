import {
  closest,
  isCall,
  isWritten,
  memberAround,
  type Names,
  type Path,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { isContainer, type Data } from '../../model/data.ts'
import { exportOf, globalName, originOfVariable } from '../host/origin.ts'
import type { Evaluator } from './evaluate.ts'
import { Flow } from './flow.ts'
import { LocalFunctions } from './local-functions.ts'
import { runsAfter, runsInTurn } from './timing.ts'

/**
 * An object's value is known only if nothing can have changed it by the time of the macro call. So the
 * module may read it, but may neither write to it nor hand it, before then, to code that is out of sight.
 */
export function checkUnchanged(
  evaluator: Evaluator,
  names: Names,
  calls: ReadonlySet<t.Node>,
): void {
  if (!evaluator.readers.size) return
  let functions: LocalFunctions | undefined
  for (const [variable, data] of watchedValues(evaluator, names)) {
    const uses = variable.references.filter(({ node }) => !evaluator.readers.has(node))
    if (!uses.length) continue
    const frozenAt = positionOfFreezing(variable)
    const lastRead = positionOfLastRead(variable, evaluator, calls)

    for (const use of uses) {
      const isFrozenByNow = runsAfter(use, frozenAt, variable.scope) && frozenAt < Infinity
      const flow = new Flow(
        (functions ??= new LocalFunctions(names)),
        (part) => evaluator.frozen.has(part) || (isFrozenByNow && part === data),
      )
      flow.follow(use, [data])
      const { risk } = flow
      const isTooLate = lastRead < Infinity && runsAfter(use, lastRead, variable.scope)
      if (risk === 'none' || (risk !== 'is changed' && isTooLate)) continue
      if (risk === 'doubtful') {
        evaluator.context.report.add('may-change', evaluator.placeOf(use.node), variable.name)
      } else evaluator.refuse(use.node, `a spec uses \`${variable.name}\`, which ${risk} here`)
    }
  }
  checkBuilders(evaluator, names)
}

/** The objects that specs read, and the other names under which the module imports the same files. */
function watchedValues({ values, files }: Evaluator, { variables }: Names): Map<Variable, Data> {
  const watched = new Map<Variable, Data>()
  for (const variable of files.size ? variables : values.keys()) {
    const origin =
      values.has(variable) || variable.kind === 'parameter' ? undefined : originOfVariable(variable)
    const file = origin && files.get(origin.specifier)
    const data = file ? exportOf(file, origin) : values.get(variable)
    if (data && isContainer(data)) watched.set(variable, data)
  }
  return watched
}

/** A builder's values are read afresh for the build, which would miss what the module assigns to them. */
function checkBuilders(evaluator: Evaluator, { variables }: Names): void {
  for (const variable of variables) {
    const { name, references } = variable
    if (
      evaluator.values.has(variable) ||
      !references.some(({ node }) => evaluator.readers.has(node))
    ) {
      continue
    }
    for (const use of references) {
      const isChanged = (path: Path | undefined): boolean =>
        !!path && (isWritten(path) || isChanged(memberAround(path)))
      if (isChanged(use)) {
        evaluator.refuse(use.node, `a spec uses \`${name}\`, which is changed here`)
      }
    }
  }
}

/** The end of a statement `Object.freeze(name)` that is sure to run. */
function positionOfFreezing({ references, scope }: Variable): number {
  const ends = references.flatMap(({ parent, key, scope: inner }) => {
    const call = parent!.node
    const isFreezing =
      key === 'arguments' && isCall(call) && globalName(call.callee, inner) === 'Object.freeze'
    return isFreezing && parent!.parent!.parent?.node === scope.node && parent!.key === 'expression'
      ? call.end
      : []
  })
  return Math.min(...ends)
}

/** The end of the last macro call that reads the variable, or any constant that may share its parts. */
function positionOfLastRead(
  variable: Variable,
  { readers, values }: Evaluator,
  calls: ReadonlySet<t.Node>,
): number {
  if (!values.has(variable)) return Infinity
  const readersOf = ({ references }: Variable): Variable[] =>
    references.flatMap(({ node }) => readers.get(node) ?? [])
  const containers = [...values].filter(([, data]) => data && isContainer(data)).map(([one]) => one)
  const related = new Set([variable])
  for (const known of related) {
    for (const reader of readersOf(known)) related.add(reader)
    for (const other of containers) if (readersOf(other).includes(known)) related.add(other)
  }

  let last = 0
  for (const use of [...related].flatMap(({ references }) => references)) {
    if (!readers.has(use.node) || readers.get(use.node)) continue
    const call = closest(use, ({ node }) => calls.has(node))
    if (!call || ![...related].every(({ scope }) => runsInTurn(call, scope))) return Infinity
    last = Math.max(last, call.node.end)
  }
  return last
}
