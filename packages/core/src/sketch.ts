// For an editor, which has to know what code can see while that code doesn't parse. The caller puts a
// mark, some unlikely identifier, where the cursor is. The mark then travels with the text.

import { isBindable } from '@fnspec/syntax'
import { concat, join, type Text } from '@fnspec/text'
import { isKnownGlobal } from './analyse/globals.ts'
import { bind, providedNames } from './analyse/resolve.ts'
import type { Context } from './context.ts'
import type { Fixable, OuterNames, ParsedFunction } from './model/code.ts'
import type {
  Collection,
  Shared,
  SpecFunction,
  Surroundings,
  Template,
} from './model/collection.ts'
import type { Data } from './model/data.ts'
import { codeOf, type Spec } from './model/spec.ts'
import type { FunctionParts } from './parse/function.ts'
import { parseTemplate } from './parse/template.ts'
import { asExpression, takeApart } from './parse/whole-function.ts'
import { analyse } from './pipeline.ts'

export type Sketch =
  /** The mark is in an entry of `imports`. */
  | { readonly declaration: Text }
  /** The functions whose code has the mark, with a binding for every name that they could use. */
  | { readonly family: readonly SpecFunction[]; readonly collection: Collection }

/** Gives nothing if the mark is in no code. No body is parsed, so the report is of no use afterwards. */
export function sketch(
  data: Data,
  context: Context,
  surroundings: Surroundings,
  mark: string,
): Sketch | undefined {
  const hasMark = (text: Text | undefined): boolean => !!text?.value.includes(mark)
  let declaration: Text | undefined
  let marked: Template | undefined

  const parse: typeof parseTemplate = (spec, imports, names) => {
    const draft = (one: Spec): Template | undefined =>
      parseTemplate(one, imports, names, context, unparsed)
    declaration ??= spec.imports.find(hasMark)
    const focused = marked ? undefined : focusOn(spec, hasMark, context)
    if (focused) marked = draft(focused)
    return draft(spec)
  }
  const collection = analyse(data, context, surroundings, parse)
  declaration ??= collection.shared.declarations.find(hasMark)
  if (declaration) return { declaration }
  return marked && { family: familyOf(marked, collection.shared, context), collection }
}

/** A spec whose code is the marked part of this one. */
function focusOn(
  spec: Spec,
  hasMark: (text: Text | undefined) => boolean,
  context: Context,
): Spec | undefined {
  const asCode = (text: Text, typescript: boolean = true): Spec => ({
    ...spec,
    args: [],
    lines: { kind: 'string', place: spec.place, text },
    returns: undefined,
    kind: 'expression',
    typescript,
  })

  const code = codeOf(spec)
  if (hasMark(code)) {
    const parts = spec.kind === 'function' ? takeApart(spec, context) : spec
    const isInBody = parts && (parts === spec || hasMark(codeOf(parts)))
    return isInBody ? parts : asCode(asExpression(code))
  }
  const decorator = spec.decorators.find(hasMark)
  if (decorator) return { ...asCode(decorator, spec.typescript), context: undefined }
  if (hasMark(spec.returns)) return asCode(concat('function (): ', spec.returns!, '\n{}'))
  if (spec.args.some(hasMark)) return asCode(asParameters(spec.args))
  const framing = [spec.context === true ? [] : (spec.context ?? []), spec.result ?? []].flat()
  if (!framing.some(hasMark)) return undefined
  return { ...asCode(asParameters(framing)), context: undefined, result: undefined }
}

function asParameters(texts: readonly Text[]): Text {
  return concat('function (', join(texts, ', '), '\n) {}')
}

const UNUSED: Fixable = {
  uses: [],
  place: 0,
  isVariable: false,
  isReplacedByFunction: false,
  isLiveInDefaults: false,
}

/** Stands in for a parsed function, with all that its signature depends on. */
function unparsed(
  { code, name, frame, parameters }: FunctionParts,
  outer: OuterNames,
): ParsedFunction {
  const names = parameters.map(({ value }) => /^[\p{ID_Continue}$]*/u.exec(value)![0])
  return {
    text: code,
    original: code.value,
    frame,
    lowered: undefined,
    isNamed: name !== undefined,
    parameters: [],
    bodyStart: 0,
    expression: undefined,
    freeUses: [],
    fixable: new Map(names.filter(outer.isProvided).map((one) => [one, UNUSED])),
    locals: [],
    canIndent: false,
    needsStrictMode: false,
    importMeta: undefined,
  }
}

/** The first row gets every name. The others only add to the types of the constants. */
function familyOf(template: Template, shared: Shared, { options }: Context): SpecFunction[] {
  const { spec, code, columns = [] } = template
  const family = (spec.rows?.length ? spec.rows : [undefined]).map((row): SpecFunction => ({
    name: isBindable(spec.name?.value ?? '') ? spec.name!.value : '',
    place: spec.place,
    docstring: undefined,
    template,
    row,
    bindings: new Map(),
    fixed: undefined,
  }))
  // A context that may supply any name also hides the globals that the code mentions.
  const words = spec.context === true ? (code.original.match(/\w+/g) ?? []) : []
  const hidden = words.filter((word) => isKnownGlobal(word))

  for (const name of [...providedNames(family[0]!, shared, options), ...columns, ...hidden]) {
    if (!isBindable(name)) continue
    for (const fn of family) {
      const binding = bind(name, code, fn, shared)
      fn.bindings.set(name, binding)
      if (binding.kind !== 'constant') break
    }
  }
  return family
}
