import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseModule, type Report } from '@fnspec/core'
import { announceBrowserRun, conditionFor, type BrowserRun } from '@fnspec/project'
import { BUNDLER_NAMES, bundle } from './bundle.ts'

/** The module that the page imports: the mount file, or its bundle. Nothing if `report` says why not. */
export async function prepareMount(
  file: string,
  run: BrowserRun,
  report: Report,
): Promise<string | undefined> {
  const source = { name: file, text: readFileSync(file, 'utf8') }
  const module = parseModule(source, report)
  if (!module) return undefined
  const imports = module.program.body.flatMap((node) => ('source' in node && node.source) || [])
  const isPlain = /\.m?js$/.test(file)
  if (isPlain && !imports.length && !/\b(?:import|require)\s*\(/.test(source.text)) return file

  // As `record --browser` tells the plugins of its command.
  announceBrowserRun(run)
  process.env.NODE_OPTIONS = `${conditionFor(run.directory)} ${process.env.NODE_OPTIONS ?? ''}`
  const bundled = await bundle(file, join(run.directory, 'bundle'))
  if (bundled) return bundled
  const bare = imports.find(({ value }) => !/^\.\.?\//.test(value))
  if (isPlain && !bare) return file
  return void report.add('mount-needs-bundler', { source, offset: bare?.start ?? 0 }, BUNDLER_NAMES)
}
