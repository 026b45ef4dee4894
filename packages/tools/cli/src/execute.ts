import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import type { Report } from '@fnspec/core'
import { messageOf, type AnyFunction } from '@fnspec/example-runner'
import { Configuration } from '@fnspec/project'
import { CALL_QUERY, NAMED_QUERY, installHooks } from '@fnspec/register'
import { startOf } from '@fnspec/text'

let isInstalled = false

/** Loads the functions of a spec file, or of the macro call that has this number in a module. */
export async function importFunctions(
  file: string,
  report: Report,
  call?: number,
): Promise<Map<string, AnyFunction> | undefined> {
  if (!isInstalled) installHooks({ lenient: true })
  isInstalled = true
  try {
    const named = new Configuration().accepts(file) ? '' : `?${NAMED_QUERY}`
    const url = pathToFileURL(file).href + (call === undefined ? named : `?${CALL_QUERY}=${call}`)
    // Through a second module, since one that exports `then` can't be awaited.
    const wrapper = `export * as functions from ${JSON.stringify(url)}`
    const { functions } = await import(`data:text/javascript,${encodeURIComponent(wrapper)}`)
    return new Map(Object.entries(functions))
  } catch (error) {
    report.add('import-failed', startOf(file), messageOf(error, inspect))
    return undefined
  }
}
