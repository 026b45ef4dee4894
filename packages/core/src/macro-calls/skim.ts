import {
  blanked,
  declarationsOf,
  mentionsOf,
  nextToken,
  topLevelBodies,
  topLevelStatements,
  topLevelVariable,
  unwrap,
  type Names,
  type Path,
  type Reference,
  type t,
} from '@fnspec/syntax'
import type { Range, Source } from '@fnspec/text'
import { Report } from '../diagnostics/report.ts'
import type { Destination } from './expansion.ts'
import { PACKAGE, survey, type CallSite, type Surveyed } from './find.ts'
import { isComponent, languageOf, parseModule, type HostModule } from './host/module.ts'
import { declaringNode, originOfVariable } from './host/origin.ts'
import { typeOnlyNamesOf } from './leftovers.ts'

/** Code without any of these calls no macro, unless under another name, and has no say in how the rest is read. */
const OF_INTEREST = /generateFunction|dedent|\bjs\s*[`(]|singleLine|fnspec|\beval\b|\\u|@flow/

/** Nothing can change the value of one of these. */
const PRIMITIVE = /^(?:(?:String|Numeric|Boolean|Template)Literal|TaggedTemplateExpression)$/

/** The start of an import or an export that is left once the types are erased. */
const MODULE_SYNTAX = /(import|export)\s*(?:['"{*]|\b(?!type|interface|declare|opaque)[\w$])/y

/**
 * Parses a module without the parts that have nothing to do with macros, which is most of a module. Gives
 * nothing unless the macros are sure to expand as they would in the whole of it.
 *
 * A bundler finds the faults in all the rest, so for one, whole statements are left out. Otherwise only
 * the bodies of functions are.
 */
export function skimModule(source: Source, { isBundled }: Destination = {}): Surveyed | undefined {
  if (isComponent(source)) return undefined
  const { text } = source
  const language = languageOf(source)
  // Under any other ending, only its statements show whether it has types.
  const isByStatement = !!isBundled && /^[jt]sx?$/.test(language ?? '')
  const parts = (isByStatement ? topLevelStatements : topLevelBodies)(text, language)
  let dull = parts.filter(({ start, end }) => !OF_INTEREST.test(text.slice(start, end)))

  while (dull.length) {
    const module = parseWithout(dull, source)
    if (!module) return undefined
    const hasModuleSyntax = isByStatement && dull.some((part) => moduleSyntaxOf(part, text))
    const omitted = { declares: declarationsIn(dull, source), hasModuleSyntax }
    const misuses = new Report()
    const surveyed = survey({ ...module, omitted }, misuses)
    const needed = misuses.errorCount ? undefined : placesInvolved(surveyed, dull)
    if (!needed) return undefined
    // Unless one is sure to stay, all that may be an import or an export has to be seen.
    const isExport = (part: Range): boolean => moduleSyntaxOf(part, text) === 'export'
    if (isByStatement && !hasModuleSyntax && !parts.some(isExport)) {
      needed.push(...mentionsOf('import', text), ...mentionsOf('export', text))
    }
    const rest = dull.filter((part) => !holdsAny(part, needed))
    if (rest.length === dull.length) return surveyed
    dull = rest
  }
  return undefined
}

function parseWithout(parts: readonly Range[], source: Source): HostModule | undefined {
  const excerpt = { name: source.name, text: blanked(source.text, parts) }
  const module = parseModule(excerpt, undefined, false)
  return module && { source, program: module.program, types: module.types }
}

function holdsAny({ start, end }: Range, places: readonly number[]): boolean {
  return places.some((place) => start <= place && place < end)
}

function moduleSyntaxOf({ start }: Range, text: string): string | undefined {
  MODULE_SYNTAX.lastIndex = nextToken(text, start)
  return MODULE_SYNTAX.exec(text)?.[1]
}

/** Which names a function uses shows only once its spec is compiled. Few may be declared in these parts. */
function declarationsIn(parts: readonly Range[], source: Source): (name: string) => boolean {
  const known = new Map<string, boolean>()
  function isDeclared(name: string): boolean {
    const places = declarationsOf(name, source.text)
    const others = places.length ? parts.filter((part) => !holdsAny(part, places)) : parts
    if (others.length === parts.length) return false
    // A decorator, for one, doesn't parse without its class.
    const module = parseWithout(others, source) ?? parseModule(source)
    return !!module && !!topLevelVariable(module.program, name)
  }
  return (name) => known.get(name) ?? known.set(name, isDeclared(name)).get(name)!
}

/**
 * The places that have to be seen: every use of the macros, and of all that a spec may read. Nothing if
 * such a value may reach other code, since it would have to be followed there.
 */
function placesInvolved({ module, names, sites }: Surveyed, dull: Range[]): number[] | undefined {
  const reads = readsBy(sites.calls, names)
  const read = new Set(Array.from(reads).flatMap(({ variable }) => variable ?? []))
  const free = names.references.filter(
    (use) => !use.variable && (reads.has(use) || use.node.name === 'require'),
  )

  // A module may import one file under several names.
  const files = new Set(Array.from(read).flatMap((one) => originOfVariable(one)?.specifier ?? []))
  const involved = [...files]
  for (const variable of names.variables) {
    const from = variable.kind === 'parameter' ? undefined : originOfVariable(variable)?.specifier
    if (!read.has(variable) && from !== PACKAGE && !files.has(from!)) continue
    const { node } = declaringNode(variable)
    involved.push(variable.name, ...typeOnlyNamesOf(node))
    if (from === PACKAGE) continue
    const value = node.type === 'VariableDeclarator' && node.init && unwrap(node.init)
    const isShared = variable.references.some((use) => !reads.has(use))
    const isWhole = !dull.some(({ start }) => node.start < start && start < node.end)
    if (!(from || variable.kind === 'const') || !isWhole) return undefined
    if (isShared && !(value && PRIMITIVE.test(value.type))) return undefined
  }
  const { text } = module.source
  return [
    ...involved.flatMap((word) => mentionsOf(word, text)),
    ...[...new Set(free.map(({ node }) => node.name))].flatMap((one) => declarationsOf(one, text)),
  ]
}

/** The names in the specs of these calls, in the values of their variables, and so on. */
function readsBy(calls: readonly CallSite[], { references }: Names): Set<Reference> {
  const specs = new Set<t.Node | undefined>(calls.map(({ path }) => path.node.arguments[0]))
  const reads = new Set<Reference>()
  const inValues = new Map<t.Node, Reference[]>()
  for (const use of references) {
    for (let at: Path | undefined = use; at; at = at.parent) {
      if (specs.has(at.node)) reads.add(use)
      if (at.node.type !== 'VariableDeclarator') continue
      if (!inValues.get(at.node)?.push(use)) inValues.set(at.node, [use])
    }
  }
  for (const { variable } of reads) {
    if (!variable) continue
    const { node } = declaringNode(variable)
    for (const use of inValues.get(node) ?? []) reads.add(use)
    inValues.delete(node)
  }
  return reads
}
