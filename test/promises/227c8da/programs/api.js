import { FnspecError, compile, toAst, transform } from 'fnspec/compiler'
import { FunctionGenerator } from 'fnspec/runtime'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'

const show = (...values) => console.log(JSON.stringify(values))
const run = async (code) =>
  (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default
const spec = { name: 'double', docstring: 'Twice.', args: ['n: number'], expression: 'n * two' }

const filename = 'specs/units.fnspec.json'
const file = compile(readFileSync(filename), { filename })
show(
  (await run(file.code)).to_km(1),
  file.map.sources,
  file.dependencies.map((path) => relative('', path)),
)

const value = compile(spec, { docstrings: false })
show(value.types.includes('double(n: number)'), (await run(value.code)).docstring)
show(value.warnings.map(({ code, severity, line, column }) => [code, severity, line, column]))
show(
  compile(spec, { globals: ['two'] }).warnings,
  toAst(spec).type,
  transform('1', { filename: 'a.js' }),
)

const module = `import { generateFunction } from 'fnspec'\nexport default generateFunction(${JSON.stringify(spec)}, { two: 2 })`
show((await run(transform(module, { filename: 'a.js' }).code))(4))

try {
  compile('{ "name": "f", "bdoy": "" }', { filename: 'f.fnspec.json' })
} catch (error) {
  const [{ code, file: name, line, column, frame, lineText }] = error.diagnostics
  show(
    error instanceof FnspecError,
    error.dependencies,
    code,
    name,
    line,
    column,
    typeof frame,
    lineText,
  )
}

const warnings = []
const generator = new FunctionGenerator({ onWarning: ({ code }) => warnings.push(code) })
show(
  generator.generateFunction(spec, { two: 2 })(5),
  Object.keys(generator.generateFunctions([spec])),
  warnings,
)
