import { isBindable } from '@fnspec/syntax'
import type { Parameter } from '../model/code.ts'
import { openParameters, type SpecFunction, type Template } from '../model/collection.ts'

/** `arrow` stands before the return type. */
export function signatureTypeOf(fn: SpecFunction, arrow: ':' | ' =>'): string {
  const parameters = openParameters(fn)
  const lastRequired = parameters.findLastIndex(({ kind }) => kind === 'required')
  const printed = parameters.map((parameter, index) => {
    const name =
      parameter.name && (isBindable(parameter.name) || !parameter.code)
        ? parameter.name
        : (parameter.label ?? `arg${index + 1}`)
    const isRepeated =
      parameters.findIndex((other) => other.name === name) < index && name === parameter.name
    const label = isRepeated ? `${name}${index + 1}` : name
    const type = parameterType(parameter)
    if (parameter.kind === 'rest') return `...${label}: ${type}`
    if (parameter.kind === 'required') return `${label}: ${type}`
    if (index > lastRequired) return `${label}?: ${type}`
    return `${label}: ${/^\w+$/.test(type) ? type : `(${type})`} | undefined`
  })
  return `${fn.template.spec.typeParameters?.value ?? ''}(${printed.join(', ')})${arrow} ${returnTypeOf(fn.template)}`
}

export function parameterType({ type, defaultType, kind }: Parameter): string {
  return type?.value ?? defaultType ?? (kind === 'rest' ? 'any[]' : 'any')
}

export function returnTypeOf({ returns, spec: { async, generator } }: Template): string {
  if (generator) return returns?.value ?? `${async ? 'Async' : ''}Generator<any, any, any>`
  const type = returns?.value ?? 'any'
  if (!async || /^Promise\s*</.test(type)) return type
  return /^[a-z]+$/.test(type) ? `Promise<${type}>` : `Promise<Awaited<${type}>>`
}
