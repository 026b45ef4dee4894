import type { HostModule } from '@fnspec/core'
import { isInstalled } from '@fnspec/project'
import { isWritten, type Names } from '@fnspec/syntax'
import type { Needs } from '../detect/needs.ts'

/** A `script` may run in any way: as a classic script, as CommonJS or as a module. */
export type Format = 'module' | 'commonjs' | 'script'

const SLOPPY = /\bthis\b|\bwith\s*\(/
const SIGNS_OF_FORMAT = /(?<![\w$]|[^.]\.)(?:import|export|require|module|exports)(?![\w$"'`])/g

function declaredFormatOf({ program, source }: HostModule): Format | undefined {
  if (/\.[cm]js$/.test(source.name)) return source.name.endsWith('.mjs') ? 'module' : 'commonjs'
  return program.body.some(({ type }) => /^(Import|Export)/.test(type)) ? 'module' : undefined
}

export function formatOf(module: HostModule & { names: Names }, isFinished: boolean): Format {
  const { names, source } = module
  const declared = declaredFormatOf(module)
  if (declared) return declared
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
    SLOPPY.test(source.text) || names.references.some((one) => !one.variable && isWritten(one))
  return mayBeSloppy && isInstalled(source.name) ? 'script' : 'module'
}

/** Asks for all that `formatOf` looks at. */
export function needFormat(module: HostModule, needs: Needs): void {
  const { text } = module.source
  // One export settles it.
  if (needs.places([text.lastIndexOf('export')]) || declaredFormatOf(module)) return
  needs.matches(SIGNS_OF_FORMAT)
  if (!SLOPPY.test(text)) needs.all()
}
