import type * as t from '@babel/types'
import {
  analyse,
  checkSingle,
  emitDeclarations,
  emitModule,
  expandModule,
  readValue,
  sourceOf,
  splice,
  type Collection,
  type CompilerOptions,
  type Context,
  type Diagnostic,
} from '@fnspec/core'
import type { Spec } from '@fnspec/entry'
import { parseFragment } from '@fnspec/syntax'
import { sourceMapOf, startOf, type SourceMap } from '@fnspec/text'
import { nodeContext } from './platform.ts'
import { readContents } from './read.ts'

export interface CompileOptions extends CompilerOptions {
  /** Named in diagnostics and in the map. Paths in the spec start from it, and its ending tells YAML from JSON. */
  filename?: string | undefined
}

export interface TransformOptions extends CompilerOptions {
  /** As in `compile`. Its ending also tells JavaScript from TypeScript, JSX, Vue and Svelte. */
  filename?: string | undefined
}

export interface TransformResult {
  code: string
  map: SourceMap
  /** The other files that the result depends on, as absolute paths. */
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
  const context = nodeContext(options)
  const collection = analyseInput(input, options.filename ?? DEFAULT_FILENAME, context)
  const module = emitModule(collection, options)
  let types: string | undefined
  return {
    code: module.value,
    map: sourceMapOf(module),
    get types() {
      return (types ??= emitDeclarations(collection, options).value)
    },
    dependencies: [...context.report.dependencies],
    missing: [...context.report.missing],
    warnings: context.report.diagnostics,
  }
}

/** Expands the macros and tags of a module, or gives null if it has none. Throws a `FnspecError`. */
export function transform(code: string, options: TransformOptions = {}): TransformResult | null {
  if (!code.includes('fnspec')) return null
  const context = nodeContext(options)
  const source = { name: options.filename ?? 'input.js', text: code }
  const expansion = expandModule(source, context)
  context.report.throwIfFailed()
  if (!expansion) return null
  const text = splice(expansion)
  return {
    code: text.value,
    map: sourceMapOf(text),
    dependencies: [...context.report.dependencies],
    missing: [...context.report.missing],
    warnings: context.report.diagnostics,
  }
}

/**
 * The Babel node of one function, without its docstring, decorators or imports. It is a declaration,
 * unless the name is a reserved word, which only an anonymous expression can do without.
 */
export function toAst(spec: Spec): t.FunctionDeclaration | t.FunctionExpression {
  const context = nodeContext({})
  const collection = analyseInput(spec, DEFAULT_FILENAME, context)
  checkSingle(collection, startOf(DEFAULT_FILENAME), context)
  context.report.throwIfFailed()
  const code = sourceOf(collection.functions[0]!)
  const node = parseFragment(code, { typescript: false, strict: true }).node as t.FunctionExpression
  return node.id ? { ...node, type: 'FunctionDeclaration', predicate: null } : node
}

function analyseInput(input: unknown, filename: string, context: Context): Collection {
  const { report } = context
  const data =
    typeof input === 'string' || ArrayBuffer.isView(input)
      ? readContents(input as string | Uint8Array, filename, { role: 'specs' }, report)
      : readValue(input, { name: filename }, report)
  const collection = data && analyse(data, context)
  report.throwIfFailed()
  return collection!
}
