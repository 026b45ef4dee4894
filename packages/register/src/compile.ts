import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { loadSpecFile, nodeContext } from '@fnspec/compiler'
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

export function compileSpec(file: string, format: ModuleFormat, quiet: boolean = false): string {
  const context = nodeContext()
  const collection = loadSpecFile(file, context)
  settle(context.report, quiet)
  return withMap(emitModule(collection!, {}, { format }))
}

export function compileModule(code: string, file: string, quiet: boolean = false): string {
  const context = nodeContext()
  const source = { name: file, text: code }
  const expansion = expandModule(source, context)
  settle(context.report, quiet)
  return expansion ? withMap(splice(expansion)) : code
}

export function compileCall(file: string, index: number): string {
  const { calls } = expandModule({ name: file, text: readFileSync(file, 'utf8') }, nodeContext())!
  return withMap(emitModule(calls[index]!.collection, {}))
}

function settle(report: Report, quiet: boolean): void {
  report.throwIfFailed()
  for (const warning of quiet ? [] : report.diagnostics) {
    process.emitWarning(formatDiagnostic(warning), 'FnspecWarning')
  }
}

function withMap(text: Text): string {
  const map = sourceMapOf(text)
  return withInlineMap({
    code: text.value,
    map: { ...map, sources: map.sources.map((file) => pathToFileURL(file).href) },
  })
}
