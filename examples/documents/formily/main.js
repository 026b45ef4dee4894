import { Schema } from '@formily/json-schema'
import { expressions, statements } from './shipping.fnspec.yaml'
import schema from './shipping.schema.json' with { type: 'json' }
import { use } from './use.js'

// Formily would take a function in the schema for a value. It gets the schema as it is, and asks here for
// what stands between the braces, or for the statements of `run` as the body of a function.
const compiled = new Map([
  ...Array.from(expressions, ([text, evaluate]) => [text.trim().slice(2, -2), evaluate]),
  ...Array.from(statements, ([text, run]) => [`function(){${text}}`, (scope) => () => run(scope)]),
])
Schema.registerCompiler((text, scope = {}) => compiled.get(text)(scope))

console.log(JSON.stringify(use(schema), null, 2))
