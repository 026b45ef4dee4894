export type { GapReason } from './diagnostics/catalogue-markup.ts'
export { isExtensionGlobal, isKnownGlobal, languageGlobals } from './analyse/globals.ts'
export { hashFunctions } from './analyse/hash.ts'
export { providedNames } from './analyse/resolve.ts'
export { Budget } from './budget.ts'
export {
  newContext,
  type CompilerOptions,
  type Context,
  type Glob,
  type Platform,
} from './context.ts'
export { FnspecError, formatDiagnostic, type Diagnostic } from './diagnostics/diagnostic.ts'
export { Report, type Correction, type Finding } from './diagnostics/report.ts'
export { nearest } from './diagnostics/suggest.ts'
export { grouped } from './diagnostics/wording.ts'
export { emitCheckable } from './emit/checkable/collection.ts'
export { OWN_SUFFIX, type Checkable, type Region } from './emit/checkable/writer.ts'
export { emitDeclarations, type DeclarationOptions } from './emit/declarations.ts'
export { exportedBy, formatPath, type Exported } from './emit/exported.ts'
export { exportsOf } from './emit/exports.ts'
export { emitExpression } from './emit/expression.ts'
export type { ModuleFormat } from './emit/imports.ts'
export { signatureOf, sourceOf } from './emit/inspect.ts'
export { emitFactories, emitModule, type ModuleStyle } from './emit/module.ts'
export { signatureTypeOf } from './emit/signature.ts'
export { respell } from './emit/type-names.ts'
export { compilePath } from './expand/document/json-path.ts'
export { leftoversIn, type Leftover } from './expand/document/leftovers.ts'
export { MAX_FILE_BYTES } from './limits.ts'
export { argumentsOfCalls, type Arguments } from './macro-calls/arguments.ts'
export { emitCheckableHost, typeArgumentOf, type CheckableHost } from './macro-calls/checkable.ts'
export { embed } from './macro-calls/embed.ts'
export { expandMacros, expandModule } from './macro-calls/expand.ts'
export {
  changesModule,
  type AnalysedCall,
  type Destination,
  type Expansion,
} from './macro-calls/expansion.ts'
export { survey } from './macro-calls/find.ts'
export { modulesIn, parseModule, scriptsIn, type HostModule } from './macro-calls/host/module.ts'
export { splice } from './macro-calls/splice.ts'
export { unchecked } from './macro-calls/type-checked.ts'
export { listedIn } from './model/code.ts'
export * from './model/collection.ts'
export {
  itemsOf,
  memberOf,
  membersOf,
  stringOf,
  toValue,
  type Data,
  type ObjectData,
} from './model/data.ts'
export type { DataPath, Piece } from './model/document.ts'
export type { Import } from './model/imports.ts'
export { CODE_KEYS, PLACEHOLDER, codeOf, linesOf, type Spec } from './model/spec.ts'
export { wholeAsExpression } from './parse/whole-function.ts'
export { analyse } from './pipeline.ts'
export { formatOf, readData } from './read/file.ts'
export type { Reading } from './read/reading.ts'
export { readValue } from './read/value.ts'
export { sketch, type Sketch } from './sketch.ts'
export { checkScopeKey, checkSingle } from './validate/call.ts'
export { FREE_KEY, SPEC } from './validate/format.ts'
export * from './written.ts'
