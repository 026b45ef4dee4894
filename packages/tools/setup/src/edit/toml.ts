import { isDeepStrictEqual } from 'node:util'
import { parse, patch } from '@decimalturn/toml-patch'
import { UnsafeEdit } from '@fnspec/layout'
import { lineStartsOf } from '@fnspec/text'

/** `change` alters the data in place. Comments and layout stay. */
export function editToml<Data>(text: string | undefined, change: (data: Data) => void): string {
  const [before, data] = [read(text ?? ''), read(text ?? '')]
  change(data as Data)
  if (isDeepStrictEqual(before, data)) return text!
  const result = patch(text ?? '', data)
  if (!isDeepStrictEqual(plain(read(result)), plain(data))) {
    throw new UnsafeEdit('its layout would not survive the edit')
  }
  return result
}

function read(text: string): object {
  try {
    return parse(text)
  } catch (error) {
    const { line = 1, column = 0 } = error as { line?: number; column?: number }
    const start = lineStartsOf({ name: '', text })[line - 1]
    throw new UnsafeEdit('it is not valid TOML', (start ?? text.length) + column)
  }
}

/** The library's tables have no prototype, and the new ones have. */
function plain(data: object): unknown {
  return structuredClone(data)
}
