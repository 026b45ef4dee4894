import { Report, parseModule, type HostModule } from '@fnspec/core'
import { isInstalled } from '@fnspec/project'
import { isWritten } from '@fnspec/syntax'
import type { Source } from '@fnspec/text'
import { findCodeGeneration, type CodeGeneration } from '../detect/sinks.ts'

/** A parsed module, with the calls in it that may make code. */
export type Module = HostModule & CodeGeneration

/** A `script` may run in any way: as a classic script, as CommonJS or as a module. */
export type Format = 'module' | 'commonjs' | 'script'

const SEEMING_CALL = /\b(?:Function|eval)\)?\s*\(/

/**
 * A module that doesn't parse is the bundler's to refuse. A later plugin may know its syntax, though, and
 * then its calls would ship unchanged. `report` is given where that matters.
 */
export function readModule(source: Source, report: Report | undefined): Module | undefined {
  const faults = new Report()
  const parsed = parseModule(source, faults)
  if (parsed) return { ...parsed, ...findCodeGeneration(parsed.program) }

  const offset = source.text.search(SEEMING_CALL)
  const { line, message } = faults.diagnostics[0]!
  if (offset !== -1) report?.add('module-not-parsed', { source, offset }, line, message)
  return undefined
}

export function formatOf({ program, names, source }: Module, isFinished: boolean): Format {
  if (/\.[cm]js$/.test(source.name)) return source.name.endsWith('.mjs') ? 'module' : 'commonjs'
  if (program.body.some(({ type }) => /^(Import|Export)/.test(type))) return 'module'
  const uses = names.references.filter(
    ({ node, variable }) => !variable && /^(require|module|exports)$/.test(node.name),
  )
  const asksFirst = uses.some(({ parent }) => parent!.node.type === 'UnaryExpression')
  // In a page, `require` may be that of a loader.
  if (isFinished) {
    return !asksFirst && uses.some(({ node }) => node.name !== 'require') ? 'commonjs' : 'script'
  }
  // Bundlers expect CommonJS in packages, and modules in a project.
  if (uses.length) return asksFirst && !isInstalled(source.name) ? 'script' : 'commonjs'
  // An import would make it strict, and take its `this` away.
  const mayBeSloppy =
    /\bthis\b|\bwith\s*\(/.test(source.text) ||
    names.references.some((one) => !one.variable && isWritten(one))
  return mayBeSloppy && isInstalled(source.name) ? 'script' : 'module'
}
