import { basename } from 'node:path'
import { compile } from 'fnspec/compiler'
import { createProject, textAt } from './project.js'
import { diagnosticsOf, load } from './ways.js'

const project = createProject()

/** Compiles `spec` in a folder that holds `files`. */
export function compileWith(spec, files) {
  return compile(spec, { filename: project.write(files).path('main.fnspec.json') })
}

export const loadWith = (spec, files) => load(compileWith(spec, files).code)

/** Each as its code, and the rest of the line that it points at if that is in one of `files`. */
export function problemsWith(spec, files) {
  return diagnosticsOf(() => compileWith(spec, files)).map(({ code, file, line, column }) =>
    files[basename(file)] === undefined
      ? code
      : `${code} at ${textAt(project.read(basename(file)), { line, column })}`,
  )
}
