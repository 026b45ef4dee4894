import {
  blanked,
  topLevelBodies,
  unwrap,
  type Names,
  type Path,
  type Reference,
  type t,
} from '@fnspec/syntax'
import type { Range, Source } from '@fnspec/text'
import { Report } from '../diagnostics/report.ts'
import { PACKAGE, survey, type CallSite, type Surveyed } from './find.ts'
import { isComponent, parseModule } from './host/module.ts'
import { declaringNode, originOfVariable } from './host/origin.ts'
import { typeOnlyNamesOf } from './leftovers.ts'

/**
 * A function body without any of these words calls no macro, unless under another name, and declares no
 * variable outside of itself.
 */
const OF_INTEREST = /generateFunction|dedent|\bjs\s*[`(]|singleLine|fnspec|\b(?:var|eval)\b|\\u/

/** Nothing can change the value of one of these. */
const PRIMITIVE = /^(?:(?:String|Numeric|Boolean|Template)Literal|TaggedTemplateExpression)$/

/**
 * Parses a module without the function bodies that have nothing to do with macros, which is most of a
 * module. Gives nothing unless the macros are sure to expand as they would in the whole of it.
 */
export function skimModule(source: Source): Surveyed | undefined {
  const { name, text } = source
  const textOf = ({ start, end }: Range): string => text.slice(start, end)
  const bodies = isComponent(source) ? [] : topLevelBodies(text)
  const dull = bodies.filter((body) => !OF_INTEREST.test(textOf(body)))
  const part = dull[0] && parseModule({ name, text: blanked(text, dull) }, new Report(), false)
  if (!part) return undefined

  const misuses = new Report()
  const surveyed = survey({ source, program: part.program, types: part.types }, misuses)
  const omitted = dull.map(textOf).join('\n')
  const isEnough = namesInvolved(surveyed, dull)?.every((word) => !omitted.includes(word))
  return isEnough && !misuses.errorCount ? surveyed : undefined
}

/**
 * The names whose every use has to be seen: the macros, and all that a spec may read. Nothing if such a
 * value may reach other code, since it would have to be followed there.
 */
function namesInvolved({ names, sites }: Surveyed, dull: Range[]): string[] | undefined {
  const reads = readsBy(sites.calls, names)
  const read = new Set(Array.from(reads, ({ variable }) => variable!))

  // A module may import one file under several names.
  const files = new Set([PACKAGE, ...Array.from(read, (one) => originOfVariable(one)?.specifier)])
  const involved: string[] = []
  for (const variable of names.variables) {
    const from = variable.kind === 'parameter' ? undefined : originOfVariable(variable)?.specifier
    if (!read.has(variable) && !(from && files.has(from))) continue
    const { node } = declaringNode(variable)
    involved.push(variable.name, ...typeOnlyNamesOf(node))
    if (from === PACKAGE) continue
    const value = node.type === 'VariableDeclarator' && node.init && unwrap(node.init)
    const isShared = variable.references.some((use) => !reads.has(use))
    const isWhole = !dull.some(({ start }) => node.start < start && start < node.end)
    if (!(from || variable.kind === 'const') || !isWhole) return undefined
    if (isShared && !(value && PRIMITIVE.test(value.type))) return undefined
  }
  return involved
}

/** The uses of variables in the specs of these calls, in the values of those variables, and so on. */
function readsBy(calls: readonly CallSite[], { references }: Names): Set<Reference> {
  const specs = new Set<t.Node | undefined>(calls.map(({ path }) => path.node.arguments[0]))
  const reads = new Set<Reference>()
  const inValues = new Map<t.Node, Reference[]>()
  for (const use of references) {
    for (let at: Path | undefined = use; at && use.variable; at = at.parent) {
      if (specs.has(at.node)) reads.add(use)
      if (at.node.type !== 'VariableDeclarator') continue
      if (!inValues.get(at.node)?.push(use)) inValues.set(at.node, [use])
    }
  }
  for (const { variable } of reads) {
    const { node } = declaringNode(variable!)
    for (const use of inValues.get(node) ?? []) reads.add(use)
    inValues.delete(node)
  }
  return reads
}
