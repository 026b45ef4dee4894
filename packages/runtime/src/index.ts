export { FnspecError, type Diagnostic } from '@fnspec/core'
export { FunctionGenerator, type GeneratorOptions } from './generator.ts'
