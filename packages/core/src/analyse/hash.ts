import { createSha256, sha256Hex } from '@fnspec/libraries'
import { Chunks } from '@fnspec/text'
import type { Frame, Parameter, ParsedFunction } from '../model/code.ts'
import { siblingsOf, type Binding, type SpecFunction } from '../model/collection.ts'
import { toValue, type Data } from '../model/data.ts'
import { canonicalForm } from './canonical.ts'
import { components } from './graph.ts'

/**
 * Hashes `roots` and all that they reach, in linear time. Users store these hashes, so what goes into
 * them is fixed for good; docs/spec.md lists it.
 */
export function hashFunctions(roots: readonly SpecFunction[]): Map<SpecFunction, string> {
  const hashCode = memoised((parsed: ParsedFunction) => digest(canonicalForm(parsed.original)))
  const hashData = memoised(digestData)

  function describe(binding: Binding): unknown {
    if (binding.kind === 'constant') return hashData(binding.data)
    if (binding.kind !== 'import') return binding.kind
    const { from, imported } = binding.import
    return [from.specifier, imported, from.attributes]
  }

  function hashAlone({ name, template, bindings, fixed }: SpecFunction): string {
    const supplied = [...bindings].filter(([, { kind }]) => kind !== 'global' && kind !== 'helper')
    return digest([
      'fnspec 1',
      // The name of a piece depends on the pieces before it.
      template.spec.isPiece ? '' : name,
      template.spec.sloppy,
      hashCode(template.code),
      template.decorators.map(hashCode),
      supplied.map(([key, binding]) => JSON.stringify([key, describe(binding)])).toSorted(),
      [...(fixed ?? [])].map(([key, data]) => `${key}=${hashData(data)}`).toSorted(),
      ...(template.code.frame ? [describeFrame(template.code.frame)] : []),
    ])
  }

  const hashes = new Map<SpecFunction, string>()
  for (const component of components(roots, siblingsOf)) {
    // Members of this cycle have no hash yet, so this finds just the functions beyond it.
    const beyond = new Set(
      component.flatMap(siblingsOf).flatMap((sibling) => hashes.get(sibling) ?? []),
    )
    const alone = component.map(hashAlone)
    const reach = digest([alone.toSorted(), [...beyond].toSorted()])
    component.forEach((fn, index) => hashes.set(fn, digest([alone[index], reach])))
  }
  return hashes
}

function describeFrame({ context, result }: Frame): unknown {
  const formOf = ({ code }: Parameter): string => canonicalForm(`function (${code!.value}) {}`)
  return [
    context === true || (context?.map(formOf).toSorted() ?? false),
    result ? formOf(result) : false,
  ]
}

/** The digest of `["array", [...]]`, `["record", [[key, ...]]]` or `[type, text]`, fed in bit by bit. */
function digestData(root: Data): string {
  const hash = createSha256()
  const output = new Chunks((chunk) => hash.update(chunk))

  function write(data: Data): void {
    if (data.kind === 'array') {
      output.write('["array",[')
      data.items.forEach((item, index) => {
        if (index) output.write(',')
        write(item)
      })
    } else if (data.kind === 'object') {
      output.write('["record",[')
      inObjectOrder([...data.entries.keys()]).forEach((key, index) => {
        output.write(`${index ? ',' : ''}[${JSON.stringify(key)},`)
        write(data.entries.get(key)!.data)
        output.write(']')
      })
    } else {
      const value = toValue(data)
      return output.write(
        JSON.stringify([typeof value, Object.is(value, -0) ? '-0' : String(value)]),
      )
    }
    output.write(']]')
  }

  write(root)
  output.flush()
  return Array.from(hash.digest(), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

/** An object lists the keys that are array indices first, by size. */
function inObjectOrder(keys: readonly string[]): string[] {
  const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key) && Number(key) < 2 ** 32 - 1
  return [
    ...keys.filter(isIndex).toSorted((a, b) => Number(a) - Number(b)),
    ...keys.filter((key) => !isIndex(key)),
  ]
}

function digest(value: unknown): string {
  return sha256Hex(JSON.stringify(value))
}

function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key)!
  }
}
