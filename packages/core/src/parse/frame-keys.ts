import { concat, join, pinned, placeAt, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Frame, Parameter } from '../model/code.ts'
import type { Spec } from '../model/spec.ts'
import { parseParameters } from './parameters.ts'

/** The names in `context` and `result` are written like arguments, with a type and a default. */
export function parseFrame({ context: names, result }: Spec, context: Context): Frame | undefined {
  if (!names && !result) return undefined
  const results = result ? parseNames([result], 'result', context) : []
  if (result && (results.length > 1 || !result.value.trim())) {
    context.report.add(
      'invalid-name',
      placeAt(result, 0),
      result.value,
      '`result` names one variable.',
    )
  }
  return {
    context: names === true || (names && parseNames(names, 'context', context)),
    result: results[0],
  }
}

function parseNames(texts: readonly Text[], key: string, context: Context): Parameter[] {
  const { report } = context
  const names = new Map<string, Parameter>()
  for (const parameter of parseParameters(texts, context)) {
    const { name, kind, code, written } = parameter
    const place = placeAt(written, 0)
    if (name === undefined || kind === 'rest' || !code) {
      const hint = `\`${key}\` takes plain names, such as \`row\`, \`row: Row\` or \`show = true\`.`
      report.add('invalid-name', place, written.value, hint)
    } else if (names.has(name)) {
      report.add('duplicate-name', place, name, `another entry of \`${key}\``)
    } else names.set(name, parameter)
  }
  return [...names.values()]
}

/** The parameters as callers see them: the context comes first, or after a `this` parameter. */
export function withContext(
  parameters: readonly Parameter[],
  frame: Frame | undefined,
  { place }: Spec,
): readonly Parameter[] {
  const context = frame?.context
  if (!context) return parameters
  const label = parameters.some(({ name }) => name === 'context') ? '_context' : 'context'
  const isListed = context !== true && context.length > 0
  const written = isListed
    ? pinned(`{ ${context.map(({ name }) => name).join(', ')} }`, place)
    : pinned(label, place)
  const type = isListed
    ? concat(pinned('{ ', place), join(context.map(memberOf), '; '), ' }')
    : pinned('object', place)
  return parameters.toSpliced(Number(parameters[0]?.name === 'this'), 0, {
    written,
    code: written,
    name: undefined,
    label,
    members: isListed ? context : [],
    type,
    kind: 'required',
  })
}

/** A list often names all that a library offers, so a caller has to give only the names that have a type. */
function memberOf({ name, type, kind, defaultType, written }: Parameter): Text {
  const key = pinned(`${name}${type && kind === 'required' ? '' : '?'}: `, placeAt(written, 0))
  return concat(key, type ?? defaultType ?? 'any')
}
