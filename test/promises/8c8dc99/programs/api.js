import { compile, transform } from 'fnspec/compiler'
import { FunctionGenerator } from 'fnspec/runtime'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'

const show = (...values) => console.log(JSON.stringify(values))
const short = (paths) => paths.map((path) => relative('', path))

const filename = 'specs/form.fnspec.yaml'
const { code, map, dependencies, missing, warnings } = compile(readFileSync(filename), { filename })
const { default: form } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
show(form.fields[1].label(1), short(map.sources).includes('specs/form.json'), warnings)
show(short(dependencies).toSorted(), missing)

const module = `import { generateFunctions } from 'fnspec'
export default generateFunctions({ name: '{{id}}', expression: 'text', each: './greetings.yaml' })`
const expanded = transform(module, { filename: 'specs/a.js' })
show(short(expanded.dependencies), expanded.missing)

try {
  compile('document: ./gone.csv\nrules: []', { filename: 'specs/a.fnspec.yaml' })
} catch ({ diagnostics: [{ code, line, column }], dependencies }) {
  show(code, line, column, short(dependencies).includes('specs/gone.csv'))
}

const spec = { name: 'f', context: ['a'], result: 'b', body: 'b = a + 1' }
show(new FunctionGenerator().generateFunction(spec)({ a: 1 }))
