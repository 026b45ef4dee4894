import type { Exit } from '@fnspec/project'
import { walk } from '@fnspec/syntax'
import { isIdiom } from '../detect/idioms.ts'
import type { Sighting } from '../recording/format.ts'
import { parseCall } from '../recording/pattern.ts'
import { asExpressionCall, asFunctionCall, type Call } from '../shipped/call.ts'
import type { ReportedCall } from '../shipped/reporter.ts'

/** What a run gives, beside its calls. */
export interface Capture extends Exit {
  /** Whether the command started anything that could have reported a call. */
  readonly wasWatched: boolean
  /** Some calls were refused, for their size or their number. */
  readonly hasOverflowed?: boolean
}

export type OnCall = (call: ReportedCall) => void

/** What to record of a call, or why it can't be. An idiom needs no entry, since it is rewritten. */
export function sightingOf(
  reported: ReportedCall,
): Sighting | 'idiom' | 'not an expression' | 'holds a path' {
  const { kind, parameters, body, version } = reported
  const isFromEval = kind === 'eval'
  const call = isFromEval ? callForScript(body) : { kind, parameters, body }
  if (!call) return 'not an expression'
  if (isFromEval && isIdiom(call)) return 'idiom'
  // Code that names this folder would not match anywhere else, and would put the path into the file.
  const folder = JSON.stringify(process.cwd()).slice(1, -1)
  if (folder.length > 1 && body.includes(folder)) return 'holds a path'
  return {
    package: reported.package,
    versions: version ? [version] : [],
    call,
    isFromEval,
    isForProduction: !!reported.readsEnvironment,
  }
}

function callForScript(script: string): Call | undefined {
  const asFunction = asFunctionCall(script)
  if (asFunction && parseCall(asFunction)) return asFunction

  // As a statement, the script must be the same one expression that it is between parentheses.
  const call = asExpressionCall(script)
  const statements = parseCall({ ...call, body: script })?.node.body
  const [only, ...others] = [...(statements?.directives ?? []), ...(statements?.body ?? [])]
  if (!only || others.length || !/^(ExpressionStatement|Directive)$/.test(only.type)) {
    return undefined
  }
  // At the top of a script these mean something else than in a function.
  let needsTopLevel = false
  walk(only, ({ node }) => {
    needsTopLevel ||=
      (node.type === 'Identifier' && node.name === 'arguments') || node.type === 'MetaProperty'
    return !/^(FunctionExpression|ObjectMethod|ClassBody)$/.test(node.type)
  })
  return !needsTopLevel && parseCall(call) ? call : undefined
}
