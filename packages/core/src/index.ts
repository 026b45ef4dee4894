export { knownGlobals } from './analyse/globals.ts'
export { hashFunctions } from './analyse/hash.ts'
export {
  NO_SURROUNDINGS,
  importsOf,
  type Collection,
  type SpecFunction,
  type Surroundings,
  type Template,
} from './analyse/model.ts'
export type { CompilerOptions, Context } from './context.ts'
export { FnspecError, formatDiagnostic, type Diagnostic } from './diagnostics/diagnostic.ts'
export { Report } from './diagnostics/report.ts'
export { nearest } from './diagnostics/suggest.ts'
export { emitDeclarations, importClause, parameterType, returnTypeOf } from './emit/declarations.ts'
export { emitExpression } from './emit/expression.ts'
export type { ModuleFormat } from './emit/imports.ts'
export { INTRINSICS } from './emit/helpers.ts'
export { signatureOf, sourceOf } from './emit/inspect.ts'
export { stringLiteral } from './emit/literal.ts'
export { emitFactories, emitModule } from './emit/module.ts'
export { MAX_FILE_BYTES } from './limits.ts'
export { checkScopeKey, checkSingle, expandMacros, expandModule } from './macros/expand.ts'
export { parseModule } from './macros/module.ts'
export { splice } from './macros/splice.ts'
export type { Parameter } from './parse/parameters.ts'
export { analyse } from './pipeline.ts'
export { toValue, type Data, type ObjectData } from './read/data.ts'
export { decode } from './read/decode.ts'
export { readJson } from './read/json.ts'
export { readValue } from './read/value.ts'
export { freshNames } from './syntax/identifiers.ts'
export {
  dottedName,
  importedName,
  isCall,
  isFunction,
  isMember,
  isTypeOnly,
  memberKey,
  stringOf,
  unwrap,
  type Call,
} from './syntax/nodes.ts'
export { parseFragment, parseProgram } from './syntax/parser.ts'
export { isInStatementList, isShorthand } from './syntax/position.ts'
export {
  lookUp,
  resolveNames,
  type Names,
  type Scope,
  type ScopedPath,
  type Variable,
} from './syntax/scope.ts'
export { closest, rangeOf, walk } from './syntax/walk.ts'
export { applyEdits, insertion, type Edit } from './text/edit.ts'
export { sourceMapOf, type SourceMap } from './text/source-map.ts'
export { lineStartsOf, positionOf, startOf, type Place, type Source } from './text/source.ts'
export {
  TextWriter,
  concat,
  hasPlace,
  join,
  pinned,
  placeAt,
  textOf,
  type Text,
} from './text/text.ts'
export { codeOf } from './validate/spec.ts'
