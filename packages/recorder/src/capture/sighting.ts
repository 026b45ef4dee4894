import { existsSync } from 'node:fs'
import { join, sep } from 'node:path'
import { Script } from 'node:vm'
import { realPathOf, type Exit } from '@fnspec/project'
import { stringLiteral } from '@fnspec/syntax'
import { isIdiom } from '../detect/idioms.ts'
import type { Sighting } from '../recording/format.ts'
import { parseCall } from '../recording/pattern.ts'
import { callForScript } from '../recording/script.ts'
import { ANY_TEXT, withBlanks } from '../recording/strings.ts'
import { asExpressionCall } from '../shipped/call.ts'
import type { ReportedCall, StrayCall } from '../shipped/reporter.ts'

/** What a run gives, beside its calls. */
export interface Capture extends Exit {
  /** Whether the command started anything that could have reported a call. */
  readonly wasWatched: boolean
  /** It built code whose calls only a run can tell, but no page or process with that code reported. */
  readonly isUnheard?: boolean
  /** Some calls were refused, for their size or their number. */
  readonly hasOverflowed?: boolean
  /** Some calls ran, but their reports were lost on the way. */
  readonly hasLosses: boolean
  /** Some code of the templates is known not to be covered. */
  readonly hasGaps?: boolean
}

/** Takes in what a run shows. */
export interface Observer {
  add(call: ReportedCall): void
  /** For a call that has been judged already. */
  keep(sighting: Sighting, call: ReportedCall): void
  /** For a call that was made by a tool, or for one. */
  addOfTool(call: ReportedCall): void
  addStray(call: StrayCall): void
}

export type LeftOut = 'not an expression' | 'holds a path' | 'not parsed'

/**
 * What to record of a call, or why it can't be. An idiom needs no entry, since it is rewritten. Strings that
 * hold the project's path come back open, and without it.
 */
export function sightingOf(reported: ReportedCall): Sighting | 'idiom' | LeftOut {
  const sighting = sightingAsGiven(reported)
  if (!holdsProjectPath(reported.body)) return sighting
  if (typeof sighting === 'string') return 'holds a path'
  const blanked = withBlanks(sighting.call, (text) =>
    holdsProjectPath(text) ? text[0] + ANY_TEXT + text.slice(text.endsWith('{') ? -2 : -1) : text,
  )
  return holdsProjectPath(blanked.call.body) ? 'holds a path' : { ...sighting, ...blanked }
}

function sightingAsGiven(reported: ReportedCall): Sighting | 'idiom' | LeftOut {
  const { kind, parameters, body, version, syntaxError } = reported
  const isFromEval = kind === 'eval'
  const facts = {
    package: reported.package,
    versions: version ? [version] : [],
    isFromEval,
    isForProduction: !!reported.readsEnvironment,
  }
  // A script may also throw a SyntaxError as it runs.
  if (syntaxError !== undefined && !(isFromEval && isValidScript(body))) {
    const call = isFromEval ? asExpressionCall(body) : { kind, parameters, body }
    return { ...facts, call, failure: `throw new SyntaxError(${stringLiteral(syntaxError)})` }
  }
  const call = isFromEval ? callForScript(body) : { kind, parameters, body }
  if (!call) return 'not an expression'
  if (isFromEval && isIdiom(call)) return 'idiom'
  return isFromEval || parseCall(call) ? { ...facts, call } : 'not parsed'
}

function isValidScript(script: string): boolean {
  try {
    // Compiled, and never run.
    return !!new Script(script)
  } catch {
    return false
  }
}

/** Code that names this folder would not match anywhere else, and would put the path into the file. */
function holdsProjectPath(code: string): boolean {
  const { PWD } = process.env
  const folder = process.cwd()
  const spellings = PWD && PWD !== folder && realPathOf(PWD) === folder ? [folder, PWD] : [folder]
  return spellings.some((spelling) => {
    const parts = code.split(JSON.stringify(spelling).slice(1, -1))
    // A route or a pointer may well begin as `/app` does, so there the rest has to be real too.
    const isShort = spelling.lastIndexOf(sep) < 1
    return parts.slice(1).some((after, index) => {
      const next = /^(?:\/|\\\\)([^/\\'"`\s?#:]+)/.exec(after)?.[1]
      const isWhole = !/[\w.#@~-]$/.test(parts[index]!.slice(-1)) && !/^[\w.-]/.test(after)
      return spelling !== sep && isWhole && (!isShort || (!!next && existsSync(join(folder, next))))
    })
  })
}
