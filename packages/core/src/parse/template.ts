import { placeAt, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import { listedIn, type Frame, type OuterNames, type ParsedFunction } from '../model/code.ts'
import type { Template } from '../model/collection.ts'
import type { Imports } from '../model/imports.ts'
import { codeOf, type Spec } from '../model/spec.ts'
import { checkEscapes } from './escapes.ts'
import { parseFrame, withContext } from './frame-keys.ts'
import { parseFunction, type FunctionParts } from './function.ts'
import { parseParameters, parseReturnType } from './parameters.ts'
import { returnLastValue } from './script.ts'
import { takeApart } from './whole-function.ts'

const NONE: readonly never[] = []

/** Parses every piece of code in a spec, each on its own. */
export function parseTemplate(
  given: Spec,
  imports: Imports,
  shared: OuterNames,
  context: Context,
  parseCode: typeof parseFunction = parseFunction,
): Template | undefined {
  const { report } = context
  let spec: Spec | undefined = given
  if (given.kind === 'function') spec = takeApart(given, context)
  else if (given.kind === 'script') spec = returnLastValue(given, context)
  if (!spec) return undefined
  const columns = spec.rows && new Set(spec.rows.flatMap((row) => [...row.entries.keys()]))
  const isOwn = (name: string): boolean =>
    spec.constants.has(name) || columns?.has(name) || imports.byName.has(name)
  const outer: OuterNames = {
    isProvided: (name) => isOwn(name) || shared.isProvided(name),
    isSibling: (name) => !isOwn(name) && shared.isSibling(name),
    isHidden: shared.isHidden,
    isGenerated: shared.isGenerated,
    isUnscopable: (name) => name === spec.keeper || shared.isUnscopable(name),
  }

  const parameters = parseParameters(spec.args, context)
  const returns = spec.returns && parseReturnType(spec.returns, context)
  const frame = parseFrame(spec, context)
  const { async, generator, typescript, sloppy } = spec
  const parts: FunctionParts = {
    place: spec.name ? placeAt(spec.name, 0) : spec.place,
    parameters: parameters.map(({ code }) => code).filter((code) => code !== undefined),
    code: codeOf(spec),
    name: boundNameOf(spec, frame, outer),
    frame,
    isExpression: spec.kind === 'expression',
    async,
    generator,
    typescript,
    sloppy,
  }
  for (const text of spec.args) checkEscapes(text, report)
  checkEscapes(parts.code, report)
  for (const text of spec.decorators) checkEscapes(text, report)
  const parseDecorator = (code: Text): ParsedFunction | undefined =>
    parseCode(
      {
        ...parts,
        name: undefined,
        frame: undefined,
        parameters: [],
        code,
        isExpression: true,
        async: false,
        generator: false,
        sloppy: false,
      },
      outer,
      context,
    )

  const code = parseCode(parts, outer, context, given.kind === 'function' ? undefined : given)
  const decorators = spec.decorators.length
    ? spec.decorators.flatMap((decorator) => parseDecorator(decorator) ?? [])
    : NONE
  return (
    code && {
      spec,
      parameters: withContext(parameters, frame, spec),
      returns,
      imports,
      columns,
      code,
      decorators,
    }
  )
}

/** The name that a whole function has to bind in order to reach itself. */
function boundNameOf(spec: Spec, frame: Frame | undefined, outer: OuterNames): string | undefined {
  if (!spec.ownName) return undefined
  const { name, isKey } = spec.ownName
  if (isKey && listedIn(frame).some((listed) => listed.name === name)) return undefined
  // Under the spec's own name it finds itself as its siblings do, decorators included.
  if (name === spec.name?.value && outer.isSibling(name)) return frame && name
  return isKey && outer.isProvided(name) ? undefined : name
}
