import { SPECS, mayHoldMacro } from '@fnspec/project'
import type { Needs, Reader, Spot } from '@fnspec/recorder'
import {
  dottedName,
  importedName,
  isCall,
  isMember,
  lastOf,
  literalKey,
  literalString,
  memberKey,
  resolveNames,
  walk,
  type Reference,
  type t,
} from '@fnspec/syntax'
import { hasKeysOfSpec, specsIn, type KnownSpecs, type Verdict } from './spec-data.ts'

/** What a build without fnspec leaves behind. */
export type Uncompiled = { readonly is: 'macro' | 'spec' | 'import' } & Verdict

const MACRO = /^generateFunctions?$/
/** From the error of the functions that stand in for the macros. A minifier keeps nothing else of them. */
const STAND_IN = '() is a macro, and this call was not compiled'
const CALLS_STAND_IN = /["'`]generateFunctions?["'`(]/
/** A bundler that keeps the entry whole, for the sake of a tag, also keeps its list of exports. */
const EXPORTS_MACROS = /(?<!["'`])\bgenerateFunctions\b|["']generateFunctions["']\s*[:,]/
const MAY_HOLD_SPEC =
  /(?:body|expression|function|script|documents?|builder)\\?["']?\s*[:,}]|\.fnspec\./
/** Where a key may begin, in an object or in the text of a spec file. */
const SIGNS = new RegExp(
  `(?<![\\w$.](?<!\\\\[nrt]))(?:${MAY_HOLD_SPEC.source})|\\.fnspec\\.|generateFunction`,
  'g',
)
const NAMES_ITS_FILE = /fnspec(?:\.(?:json|ya?ml)|_default)/

export function findUncompiled(
  text: string,
  read: Reader['read'],
  known: KnownSpecs,
): Spot<Uncompiled>[] {
  const standIn = text.indexOf(STAND_IN)
  const hasMacros = standIn !== -1 || mayHoldMacro(text)
  if (!hasMacros && !text.includes('generateFunction') && !MAY_HOLD_SPEC.test(text)) return []
  const spots = read({
    start: (needs) => (hasMacros ? needs.all() : needs.matches(SIGNS)),
    run: ({ program }, needs) => spotsIn(program, text, hasMacros, known, needs),
  })
  if (!spots) return []

  const isCalled = standIn !== -1 && CALLS_STAND_IN.test(text) && !EXPORTS_MACROS.test(text)
  if (isCalled && !spots.some(({ kind }) => kind.is === 'macro')) {
    spots.push({
      start: standIn,
      code: `generateFunction${STAND_IN}`,
      kind: { is: 'macro', isCertain: true },
    })
  }
  return spots
}

function spotsIn(
  program: t.Program,
  text: string,
  hasMacros: boolean,
  known: KnownSpecs,
  needs: Needs | undefined,
): Spot<Uncompiled>[] {
  const spots: Spot<Uncompiled>[] = []
  const add = (
    { start, end }: t.Node,
    is: Uncompiled['is'],
    verdict: Verdict = { isCertain: true },
  ): void => void spots.push({ start, code: text.slice(start, end), kind: { is, ...verdict } })
  const valueOf = readerOf(program, needs)
  const aliases = new Set<string>()

  function judge(node: t.Node, specs: Record<string, unknown>[]): void {
    const verdicts = specs.flatMap((spec) => known.judge(spec) ?? [])
    const verdict = verdicts.find(({ isCertain }) => isCertain) ?? verdicts[0]
    // Unless they minify, bundlers name the file just above its data.
    const isNamed = NAMES_ITS_FILE.test(text.slice(Math.max(node.start - 80, 0), node.start))
    if (verdict) add(node, 'spec', { ...verdict, isCertain: verdict.isCertain || isNamed })
  }

  walk(program, ({ node, parent, key }) => {
    const string = literalString(node)
    if (string !== undefined) {
      const isImport =
        key === 'source' ||
        (isCall(parent!.node) && /require\d*$/.test(dottedName(parent!.node.callee) ?? ''))
      if (isImport && SPECS.test(string)) add(parent!.node, 'import')
      else if (string.includes(':') && MAY_HOLD_SPEC.test(string)) judge(node, specsIn(string))
    } else if (node.type === 'ObjectExpression') {
      const members = node.properties.filter((member) => member.type === 'ObjectProperty')
      const keys = members.map((member) => literalKey(member.key, member.computed) ?? '')
      if (!hasKeysOfSpec(keys)) return
      judge(node, [
        Object.fromEntries(members.map(({ value }, index) => [keys[index], valueOf(value)])),
      ])
    } else if (node.type === 'ImportDeclaration' && node.source.value === 'fnspec') {
      for (const one of node.specifiers) {
        if (MACRO.test(importedName(one))) aliases.add(one.local.name)
      }
    } else if (isCall(node)) {
      const name = calledName(node.callee) ?? ''
      const isMacro =
        hasMacros || /^(?:Object|Array)Expression$/.test(node.arguments[0]?.type ?? '')
      if (aliases.has(name) || (MACRO.test(name) && isMacro)) add(node, 'macro')
    }
  })
  return spots
}

function calledName(given: t.Node): string | undefined {
  const callee = lastOf(given)
  return isMember(callee) ? memberKey(callee) : dottedName(callee)
}

/** Reads strings and lists of them. Plugins for JSON put the value of each key into a variable. */
function readerOf(
  program: t.Program,
  needs: Needs | undefined,
): (node: t.Node | null | undefined, depth?: number) => unknown {
  let references: Map<t.Node, Reference> | undefined
  return function valueOf(node, depth = 0): unknown {
    if (!node || depth > 3) return null
    if (node.type === 'NumericLiteral') return node.value
    if (node.type === 'ArrayExpression') return node.elements.map((one) => valueOf(one, depth + 1))
    if (node.type !== 'Identifier') return literalString(node) ?? null
    references ??= new Map(resolveNames(program).references.map((one) => [one.node, one]))
    const reference = references.get(node)
    if (reference) needs?.declaration(node.name, reference.scope)
    const declarator = reference?.variable?.declarations[0]!.parent?.node
    return declarator?.type === 'VariableDeclarator' ? valueOf(declarator.init, depth + 1) : null
  }
}
