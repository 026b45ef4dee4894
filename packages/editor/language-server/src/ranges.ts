import type { Span } from '@fnspec/embedded'
import { positionOf } from '@fnspec/text'
import type { Position, Range } from 'vscode-languageserver/node'

export function rangeOf({ source, start, end }: Span): Range {
  const at = (offset: number): Position => {
    const { line, column } = positionOf({ source, offset })
    return { line, character: column }
  }
  return { start: at(start), end: at(end) }
}
