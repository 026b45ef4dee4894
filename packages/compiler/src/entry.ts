export { FnspecError, type Diagnostic, type SourceMap } from '@fnspec/core'
export {
  compile,
  toAst,
  transform,
  type CompileOptions,
  type CompileResult,
  type TransformOptions,
  type TransformResult,
} from './api.ts'
