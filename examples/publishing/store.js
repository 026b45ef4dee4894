// Stands in for a database. A form is compiled once, as it is published, and stored with its module.

import { createHash } from 'node:crypto'
import { compile } from 'fnspec/compiler'

// The spec is yours. Only the form comes from its editor.
const SPEC = {
  document: './form.json',
  data: false,
  rules: [{ name: 'formulas', at: '$.fields[*].formula', as: 'expression', args: 'data' }],
}

export const forms = new Map()
/** Those of older versions stay, for the pages that are still open. */
export const modules = new Map()

/** Throws a `FnspecError` for a form with a fault, which then replaces nothing. */
export function publish(name, bytes) {
  const { code } = compile(SPEC, { files: { './form.json': bytes }, strict: true })
  const definition = JSON.parse(bytes)
  const module = `/modules/${createHash('sha256').update(code).digest('hex').slice(0, 32)}.js`
  modules.set(module, code)
  forms.set(name, { definition, module })
  return module
}
