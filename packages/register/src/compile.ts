import { readFileSync } from 'node:fs'
import { IncomingMap, loadSpecFile, nodeContext } from '@fnspec/compiler'
import {
  emitModule,
  expandModule,
  formatDiagnostic,
  splice,
  type ModuleFormat,
  type Report,
} from '@fnspec/core'
import { sourceMapOf, type Text } from '@fnspec/text'
import { withInlineMap } from '@fnspec/unplugin'
import { reportToWatcher } from './watcher.ts'

export function compileSpec(file: string, format: ModuleFormat, quiet: boolean = false): string {
  const context = nodeContext()
  const collection = loadSpecFile(file, context)
  settle(context.report, quiet)
  return withMap(emitModule(collection!, {}, { format }))
}

export function compileModule(code: string, file: string, quiet: boolean = false): string {
  const context = nodeContext()
  const source = { name: file, text: code }
  const incoming = IncomingMap.of(source, context.report)
  const expansion = expandModule(incoming?.trace(source) ?? source, context)
  settle(context.report, quiet)
  if (!expansion) return code
  const text = splice(expansion)
  return incoming ? withInlineMap(incoming.chain(text)) : withMap(text)
}

export function compileCall(file: string, index: number): string {
  const { calls } = expandModule({ name: file, text: readFileSync(file, 'utf8') }, nodeContext())!
  return withMap(emitModule(calls[index]!.collection, {}))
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
