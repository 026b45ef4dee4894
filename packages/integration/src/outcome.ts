import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Message, ModuleHandling } from '@fnspec/compiler'
import type { Development } from '@fnspec/recorder'
import type { SourceMap } from '@fnspec/text'

/** How a host handles the module that it asks for. */
export interface Handling extends Omit<ModuleHandling, 'redirect'> {
  /** Present in a build that only its developer runs. */
  readonly development?: Development | undefined
  /** The host tells the `Upkeep` of this spec afterwards, so its declarations need not hold it up. */
  readonly refreshesLater?: boolean | undefined
  /** The host follows no imports, so a folder of documents has to be one module. */
  readonly loadsAtOnce?: boolean | undefined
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
