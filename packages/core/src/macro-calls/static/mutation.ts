import type * as t from '@babel/types'
import {
  dottedName,
  isCall,
  isCallee,
  isWritten,
  memberAround,
  memberKey,
  withWrappers,
  type Member,
  type Path,
  type Reference,
} from '@fnspec/syntax'
import { isContainer, memberOf, type Data } from '../../model/data.ts'
import type { Evaluator } from './evaluate.ts'

const READERS =
  /^(console\.\w+|JSON\.stringify|Object\.(keys|freeze|hasOwn)|Array\.isArray|structuredClone|String)$/
const COPIERS = /^(Object\.(values|entries)|Array\.from)$/
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/

/**
 * An object's value is known only if nothing can change it. So outside of macro calls it may be read,
 * but neither written nor handed to code that might write to it.
 */
export function checkUnchanged(evaluator: Evaluator): void {
  for (const [variable, data] of evaluator.values) {
    if (!data || !isContainer(data)) continue
    for (const reference of variable.references) {
      const risk = evaluator.readers.has(reference.node) ? undefined : riskOf(reference, data)
      if (risk) {
        evaluator.refuse(reference.node, `a spec uses \`${variable.name}\`, which ${risk} here`)
      }
    }
  }
}

function riskOf(reference: Reference, root: Data): string | undefined {
  let path: Path = reference
  let candidates: Data[] = [root]
  for (let member = memberAround(path); member; member = memberAround(path)) {
    if (isWritten(member)) return 'is changed'
    const key = memberKey(member.node as Member)
    if (isCallee(member)) {
      if (key === undefined || MUTATORS.test(key)) return 'is changed'
      return key === 'join' || isFlat(candidates) ? undefined : 'could be changed'
    }
    candidates = candidates
      .flatMap((data) => (key === undefined ? membersOf(data) : (memberOf(data, key) ?? [])))
      .filter(isContainer)
    if (!candidates.length) return undefined
    path = member
  }
  return onlyReads(withWrappers(path), isFlat(candidates)) ? undefined : 'could be changed'
}

/** `flat` says that the value holds no objects, so a shallow copy shares nothing with it. */
function onlyReads({ parent, key }: Path, flat: boolean): boolean {
  const node = parent!.node
  switch (node.type) {
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'ForInStatement':
    case 'ExpressionStatement':
      return true
    case 'TemplateLiteral':
      return parent!.key !== 'quasi'
    case 'SpreadElement':
    case 'ForOfStatement':
      return flat
    case 'VariableDeclarator':
      return flat && node.id.type !== 'Identifier'
  }
  if (key === 'test') return true
  const callee = isCall(node) ? (dottedName((node as t.CallExpression).callee) ?? '') : ''
  return READERS.test(callee) || (flat && COPIERS.test(callee))
}

function membersOf(data: Data): Data[] {
  return data.kind === 'array'
    ? data.items
    : data.kind === 'object'
      ? [...data.entries.values()].map((entry) => entry.data)
      : []
}

function isFlat(candidates: readonly Data[]): boolean {
  return !candidates.flatMap(membersOf).some(isContainer)
}
