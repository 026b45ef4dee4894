export { FnspecError, type Diagnostic } from '@fnspec/core'
export type { SourceMap } from '@fnspec/text'
export {
  compile,
  toAst,
  transform,
  type CompileOptions,
  type CompileResult,
  type TransformOptions,
  type TransformResult,
} from './api.ts'
