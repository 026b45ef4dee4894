import { nodeAt } from '@fnspec/typecheck'
import { insertion, type Edit } from '@fnspec/text'
import ts from 'typescript'
import { parseScripts, type Script } from '../typescript/scripts.ts'
import type { Draft } from './draft.ts'

const UNTERMINATED_STRING = 1002
/** What stands in for the thing that TypeScript misses, by the number of its message. */
const MISSING: Readonly<Record<number, string>> = {
  1003: ' _ ', // an identifier
  1010: '*/',
  1109: ' 0 ', // an expression
  1110: ' any ', // a type
  1134: ' _ ', // a variable
  1141: '""',
  1160: '`',
}

export function mendScript({ file, text }: Draft): Edit[] {
  return parseScripts(file, text).flatMap((script) => mendingOf(script) ?? [])
}

function mendingOf({ tree, faults: [fault] }: Script): Edit | undefined {
  if (!fault) return undefined
  const { code, start, length, messageText } = fault
  if (code === UNTERMINATED_STRING) return insertion(start, nodeAt(tree, start - 1).getText()[0]!)
  const expected = /^'(.+?)'.* expected\.$/.exec(ts.flattenDiagnosticMessageText(messageText, ''))
  const missing = MISSING[code] ?? (expected && ` ${expected[1]} `)
  // The line break ends a comment that the script may end in.
  if (missing) return insertion(start, start === tree.end ? `\n${missing}` : missing)
  const end = Math.min(start + Math.max(length, 1), tree.end)
  return tree.text.slice(start, end).trim() ? { start, end, text: ' ' } : undefined
}
