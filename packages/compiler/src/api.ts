import type * as t from '@babel/types'
import {
  analyse,
  checkSingle,
  emitDeclarations,
  readValue,
  sourceOf,
  type Collection,
  type CompilerOptions,
  type Diagnostic,
} from '@fnspec/core'
import type { Spec } from '@fnspec/entry'
import { parseFragment } from '@fnspec/syntax'
import { startOf, type SourceMap } from '@fnspec/text'
import { Driver, fixedSettings } from './driver.ts'
import type { Outcome } from './outcome.ts'
import { SealedDriver, type Files } from './sealed.ts'

export interface CompileOptions extends CompilerOptions {
  /** Named in diagnostics and in the map. Paths in the spec start from it, and its ending tells YAML from JSON. */
  filename?: string | undefined
  /** The only files that the spec can name, by their paths from it. Nothing is read from disk, and no builder runs. */
  files?: Files | undefined
}

export interface TransformOptions extends CompilerOptions {
  /** As in `compile`. Its ending also tells JavaScript from TypeScript, JSX, Vue and Svelte. */
  filename?: string | undefined
}

export interface TransformResult {
  code: string
  map: SourceMap
  /** The other files that the result depends on, and the folders that were listed, as absolute paths. */
  dependencies: string[]
  /** The paths that were tried without success, where a new file would change the result. */
  missing: string[]
  warnings: Diagnostic[]
}

export interface CompileResult extends TransformResult {
  /** The text of a declaration file for `code`. */
  readonly types: string
}

const DEFAULT_FILENAME = 'input.fnspec.json'

/** Compiles the text, bytes or value of a spec file to an ES module. Throws a `FnspecError`. */
export function compile(
  input: string | Uint8Array | object,
  options: CompileOptions = {},
): CompileResult {
  const filename = options.filename ?? DEFAULT_FILENAME
  const { files, ...others } = options
  const settings = fixedSettings(others)
  const driver = files === undefined ? new Driver(settings) : new SealedDriver(settings, files)
  const collection = analyseInput(input, filename, driver)
  let types: string | undefined
  return {
    ...resultOf(driver.emit(filename, collection))!,
    get types() {
      return (types ??= emitDeclarations(collection, others).value)
    },
  }
}

/** Expands the macros and tags of a module, or gives null if it has none. Throws a `FnspecError`. */
export function transform(code: string, options: TransformOptions = {}): TransformResult | null {
  const driver = new Driver(fixedSettings(options))
  const outcome = driver.transform({ name: options.filename ?? 'input.js', text: code })
  driver.throwIfFailed()
  return resultOf(outcome)
}

/**
 * The Babel node of one function, without its docstring, decorators or imports. It is a declaration,
 * unless the name is a reserved word, which only an anonymous expression can do without.
 */
export function toAst(spec: Spec): t.FunctionDeclaration | t.FunctionExpression {
  const driver = new Driver()
  const collection = analyseInput(spec, DEFAULT_FILENAME, driver)
  checkSingle(collection, startOf(DEFAULT_FILENAME), driver.report)
  driver.throwIfFailed()
  const code = sourceOf(collection.functions[0]!)
  const node = parseFragment(code, { typescript: false, strict: true })
    .node as object as t.FunctionExpression
  return node.id ? { ...node, type: 'FunctionDeclaration', predicate: null } : node
}

function analyseInput(input: unknown, filename: string, driver: Driver): Collection {
  const context = driver.contextFor(filename)
  const data =
    typeof input === 'string' || ArrayBuffer.isView(input)
      ? driver.readSpec(filename, context, input as string | Uint8Array)
      : readValue(input, { name: filename }, context)
  const collection = data && analyse(data, context)
  driver.throwIfFailed()
  return collection!
}

function resultOf({
  output,
  dependencies,
  folders,
  missing,
  warnings,
}: Outcome): TransformResult | null {
  if (!output) return null
  const files = { dependencies: [...dependencies, ...folders], missing: [...missing] }
  const diagnostics = warnings.map(({ diagnostic }) => diagnostic)
  return { code: output.code, map: output.map, ...files, warnings: diagnostics }
}
