export { generateFunction, generateFunctions } from './macros.ts'
export { dedent, js, singleLine } from './tags.ts'
export type { FunctionOf, FunctionsOf } from './types/function.ts'
export type {
  Collection,
  DocumentSpec,
  Example,
  Rule,
  Scope,
  Spec,
  SpecFile,
} from './types/spec.ts'
