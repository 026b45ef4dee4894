import { functionAsWritten, type Spec, type Template } from '@fnspec/core'
import {
  isShorthand,
  literalKey,
  lookUp,
  parseFragment,
  resolveNames,
  walk,
  type Path,
  type Scope,
  type ScopedPath,
  type Variable,
} from '@fnspec/syntax'
import { concat, placeAt, type Place, type Text } from '@fnspec/text'
import { isPlaced } from '@fnspec/embedded'

export interface Use {
  readonly place: Place
  readonly isShorthand: boolean
  readonly isDeclaration: boolean
  /** `outer` is left to the spec, and `itself` is the name in the text of a whole function. */
  readonly of: Variable | 'argument' | 'frame' | 'itself' | 'outer'
  /** It is free or belongs to the function itself, so `result` may name it. */
  readonly isOutermost: boolean
  /** A context would supply it. */
  readonly mayBeFramed: boolean
  readonly isUnderWith: boolean
}

/** Where a name stands in all the code of a spec. */
export function usesIn(spec: Spec, template: Template, name: string): Use[] {
  const framing = [spec.context === true ? [] : (spec.context ?? []), spec.result ?? []].flat()
  return [
    ...scan(functionAsWritten(spec, template), name, 'argument'),
    // One by one, since `result` may repeat a name of the context.
    ...framing.flatMap((text) => scan(concat('function (', text, '\n) {}'), name, 'frame')),
    ...spec.decorators.flatMap((text) => scan(concat('(0, ', text, '\n)'), name, undefined)),
  ]
}

/** `head` is what the parameters of the outermost function are. */
function scan(text: Text, name: string, head: 'argument' | 'frame' | undefined): Use[] {
  if (!text.value.includes(name) && !text.value.includes('\\u')) return []
  const { node: root } = parseFragment(text.value, { typescript: true, strict: false })
  if (!root) return []
  const fn = head && (root.type === 'ObjectExpression' ? root.properties[0] : root)
  const visited: ScopedPath[] = []
  const { variables, references, types } = resolveNames(root, (path) => void visited.push(path))
  const uses: Use[] = []

  function add(
    path: Path,
    scope: Scope,
    variable: Variable | undefined,
    isDeclaration: boolean,
  ): void {
    if (!isPlaced(text, path.node.start)) return
    const isOwn = !!variable && variable.scope.node === fn
    let isUnderWith = false
    for (let at: Scope | undefined = scope; at && at !== variable?.scope; at = at.parent) {
      isUnderWith ||= at.kind === 'with'
    }
    const isOfBody = variable?.scope.kind === 'body' && variable.scope.parent?.node === fn
    uses.push({
      place: placeAt(text, path.node.start),
      isShorthand: !!path.parent && isShorthand(path),
      isDeclaration,
      of: isOwn ? (variable.kind === 'parameter' ? head! : 'itself') : (variable ?? 'outer'),
      isOutermost: !!head && (!variable || isOfBody || isOwn),
      // A `var` goes on with the value that the context has for its name.
      mayBeFramed: !!head && (!variable || (isOfBody && variable.kind === 'var')),
      isUnderWith,
    })
  }

  for (const variable of variables.filter((one) => one.name === name)) {
    for (const path of variable.declarations) add(path, path.scope, variable, true)
  }
  for (const path of references.filter(({ node }) => node.name === name)) {
    add(path, path.scope, path.variable, false)
  }
  // A type may name a value, as in `typeof rate` and `row is Row`.
  for (const type of types) {
    walk(type, (path) => {
      const { node, key, parent } = path
      const isValue = /^(?:exprName|parameterName)$/.test(key === 'left' ? parent!.key : key)
      if (!isValue || node.type !== 'Identifier' || node.name !== name) return
      const around = visited.findLast(
        (one) => one.node.start <= node.start && node.end <= one.node.end,
      )!
      const scope = (around as ScopedPath & { opened?: Scope }).opened ?? around.scope
      add(path, scope, lookUp(scope, name), false)
    })
  }
  if (fn && fn.type === 'ObjectMethod' && literalKey(fn.key, fn.computed) === name) {
    const place = placeAt(text, fn.key.start)
    uses.push({
      place,
      isShorthand: false,
      isDeclaration: true,
      of: 'itself',
      isOutermost: false,
      mayBeFramed: false,
      isUnderWith: false,
    })
  }
  return uses
}
