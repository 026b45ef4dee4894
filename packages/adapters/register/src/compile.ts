import { readFileSync } from 'node:fs'
import { IncomingMap, loadSpecFile, nodeContext } from '@fnspec/compiler'
import {
  collectionsOfCalls,
  emitModule,
  expandModule,
  formatDiagnostic,
  splice,
  type Context,
  type ModuleFormat,
  type Report,
} from '@fnspec/core'
import { withInlineMap } from '@fnspec/integration'
import { Configuration, isSpecFile, mayHoldMacro, type Options } from '@fnspec/project'
import { sourceMapOf, type Text } from '@fnspec/text'
import { reportToWatcher } from './watcher.ts'

let configuration = new Configuration()

/** A process has one set of hooks, and so one set of options. */
export function useOptions(options: Options): void {
  configuration = new Configuration(options)
}

export function isCompiledSpec(file: string): boolean {
  return isSpecFile(file) && configuration.accepts(file)
}

export function compileSpec(file: string, format: ModuleFormat, quiet: boolean = false): string {
  const context = contextFor(file)
  const collection = loadSpecFile(file, context)
  settle(context.report, quiet)
  return withMap(emitModule(collection!, context.options, { format }))
}

/** Gives the code itself if it has nothing to expand. */
export function compileModule(code: string, file: string, quiet: boolean = false): string {
  if (!mayHoldMacro(code) || !configuration.accepts(file)) return code
  const context = contextFor(file)
  const source = { name: file, text: code }
  const incoming = IncomingMap.of(source, context.report)
  const expansion = expandModule(incoming?.trace(source) ?? source, context)
  settle(context.report, quiet)
  if (!expansion) return code
  const text = splice(expansion)
  return incoming ? withInlineMap(incoming.chain(text)) : withMap(text)
}

export function compileCall(file: string, index: number): string {
  const context = contextFor(file)
  const collections = collectionsOfCalls({ name: file, text: readFileSync(file, 'utf8') }, context)
  return withMap(emitModule(collections[index]!, context.options))
}

function contextFor(file: string): Context {
  const context = nodeContext(configuration.optionsFor(file))
  const manifest = configuration.manifestFor(file)
  if (manifest) context.report.dependencies.add(manifest)
  return context
}

function settle(report: Report, quiet: boolean): void {
  reportToWatcher([...report.dependencies])
  report.throwIfFailed()
  for (const warning of quiet ? [] : report.diagnostics) {
    process.emitWarning(formatDiagnostic(warning), 'FnspecWarning')
  }
}

function withMap(text: Text): string {
  return withInlineMap({ code: text.value, map: sourceMapOf(text) })
}
