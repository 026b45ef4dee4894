import { readFileSync } from 'node:fs'
import type { LoadFnOutput, ResolveFnOutput, ResolveHookContext } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { MessagePort } from 'node:worker_threads'
import { stripTypes } from '@fnspec/compiler'
import { isSpecFile, resolveFile } from '@fnspec/project'
import { MACRO_IMPORT, isCodeType } from '@fnspec/unplugin'
import { compileCall, compileModule, compileSpec } from './compile.ts'
import { useRelay } from './watcher.ts'

export interface HookSettings {
  /** For the command line: accept what a bundler would, such as TypeScript and imports with no ending. */
  lenient: boolean
  relay?: MessagePort | undefined
}

/** Node calls the same hooks with promises on their own thread, and without on the main one. */
type Eventually<Value> = Value | Promise<Value>

/** With this query, a module stands for the functions of the macro call that has that number. */
export const CALL_QUERY = 'fnspec-call'

let lenient = false

export function initialize(settings: HookSettings): void {
  lenient = settings.lenient
  useRelay(settings.relay)
}

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Eventually<ResolveFnOutput>,
): Eventually<ResolveFnOutput> {
  if (!lenient || !context.parentURL?.startsWith('file:')) return next(specifier, context)
  const retry = (error: unknown): Eventually<ResolveFnOutput> => {
    let file: string
    try {
      file = resolveFile(specifier, fileURLToPath(context.parentURL!))
    } catch {
      throw error
    }
    return next(pathToFileURL(file).href, context)
  }
  try {
    const result = next(specifier, context)
    return result instanceof Promise ? result.catch(retry) : result
  } catch (error) {
    return retry(error)
  }
}

export function load(
  url: string,
  context: { conditions: string[]; importAttributes?: { type?: string } },
  next: (url: string, context: object) => Eventually<LoadFnOutput>,
): Eventually<LoadFnOutput> {
  if (!url.startsWith('file:') || !isCodeType(context.importAttributes?.type)) {
    return next(url, context)
  }
  const file = fileURLToPath(url)
  const asModule = (source: string): LoadFnOutput => ({
    format: 'module',
    source,
    shortCircuit: true,
  })
  const expand = (code: string): string =>
    MACRO_IMPORT.test(code) ? compileModule(code, file, lenient) : code

  const call = lenient && new URL(url).searchParams.get(CALL_QUERY)
  if (call) return asModule(compileCall(file, Number(call)))
  if (isSpecFile(file)) return asModule(compileSpec(file, 'module', lenient))
  if (lenient && /\.m?ts$/.test(file)) {
    return asModule(stripTypes(expand(readFileSync(file, 'utf8')), file))
  }
  if (lenient && file.endsWith('.json')) {
    return next(url, { ...context, importAttributes: { type: 'json' } })
  }

  const finish = (loaded: LoadFnOutput): LoadFnOutput => {
    if (!loaded.source || loaded.format === 'json' || loaded.format === 'wasm') return loaded
    const code =
      typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source)
    const source = expand(code)
    return source === code ? loaded : { ...loaded, source }
  }
  const result = next(url, context)
  return result instanceof Promise ? result.then(finish) : finish(result)
}
