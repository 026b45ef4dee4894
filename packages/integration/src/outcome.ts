import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Destination, Diagnostic } from '@fnspec/core'
import type { Development } from '@fnspec/recorder'
import type { SourceMap } from '@fnspec/text'

/** How a host handles the module that it asks for. */
export interface Handling extends Destination {
  /** The host doesn't itself follow the map that a module's last comment names. */
  readonly ignoresIncomingMap?: boolean
  /** Present in a build that only its developer runs. */
  readonly development?: Development | undefined
}

export interface Message {
  readonly diagnostic: Diagnostic
  /** With its place, frame and hint. */
  readonly text: string
}

/** Nothing is thrown at a host: it has files to keep watching even when a module fails. */
export interface Outcome {
  /** Absent after an error, or if the module stays as it is. */
  readonly output?: { code: string; map: SourceMap } | undefined
  /** All that is left of the module stands where it stood, so a host that can may do without the map. */
  readonly isInPlace?: boolean
  readonly dependencies: readonly string[]
  /** Where a new file would change the result. */
  readonly missing: readonly string[]
  readonly errors: readonly Message[]
  readonly warnings: readonly Message[]
}

/** For hosts that take a map only as part of the code. They read its sources as addresses. */
export function withInlineMap({ code, map }: { code: string; map: SourceMap }): string {
  const sources = map.sources.map((file) => (isAbsolute(file) ? pathToFileURL(file).href : file))
  const encoded = Buffer.from(JSON.stringify({ ...map, sources })).toString('base64')
  // In two parts, or tools would take this line for the comment itself.
  return `${code}\n${'//#'} sourceMappingURL=data:application/json;base64,${encoded}\n`
}

const MOST_SHOWN = 100

/** One error for all the problems of a module. Its stack would only show fnspec's insides. */
export function failureOf(errors: readonly Message[]): Error {
  const texts = errors.slice(0, MOST_SHOWN).map(({ text }) => text)
  if (errors.length > MOST_SHOWN) texts.push(`... and ${errors.length - MOST_SHOWN} more.`)
  const error = new Error(texts.join('\n\n'))
  error.stack = `FnspecError: ${error.message}`
  return Object.defineProperties(error, {
    name: { value: 'FnspecError', writable: true },
    diagnostics: { value: errors.map(({ diagnostic }) => diagnostic), writable: true },
  })
}
