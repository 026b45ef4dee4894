import {
  analyse,
  checkScopeKey,
  checkSingle,
  emitExpression,
  importsOf,
  newContext,
  readValue,
  type Collection,
  type CompilerOptions,
  type Diagnostic,
  type Report,
  type Surroundings,
} from '@fnspec/core'
import type { Scope, generateFunction, generateFunctions } from '@fnspec/entry'
import type { Place } from '@fnspec/text'

export interface GeneratorOptions extends CompilerOptions {
  /** Hears of each warning, such as an unknown name. Without it, warnings are dropped. */
  onWarning?: ((warning: Diagnostic) => void) | undefined
}

const NAME = '<spec>'

/**
 * Makes functions from specs that exist only at run time. It calls `Function`, so it needs a platform
 * that allows that, and it is no sandbox: a body can do whatever the program can.
 */
export class FunctionGenerator {
  readonly #options: GeneratorOptions

  constructor(options: GeneratorOptions = {}) {
    this.#options = options
  }

  /** Throws a `FnspecError` that lists every problem of the spec. */
  readonly generateFunction: typeof generateFunction = (spec, scope) =>
    this.#generate(spec, scope ?? {}, 'function')

  /** Gives a frozen object of functions, from whatever a spec file can hold. */
  readonly generateFunctions: typeof generateFunctions = (specs, scope) =>
    this.#generate(specs, scope ?? {}, 'table')

  #generate(input: unknown, scope: Scope, result: 'function' | 'table'): never {
    const context = newContext(this.#options)
    const { report } = context
    const data = readValue(input, { name: NAME }, context)
    report.throwIfFailed()

    const surroundings = surroundingsOf(scope, report)
    const collection = analyse(data!, context, surroundings)
    if (result === 'function' && !report.errorCount) checkSingle(collection, data!.place, report)
    refuseModuleFeatures(collection, report)
    report.throwIfFailed()
    for (const warning of report.diagnostics) this.#options.onWarning?.(warning)

    const { code } = emitExpression(collection, this.#options, {
      format: 'module',
      takesScope: true,
      surroundings,
      result,
    })
    return instantiate(code.value)(scope) as never
  }
}

function surroundingsOf(scope: Scope, report: Report): Surroundings {
  const scopeKeys = new Map<string, Place>()
  for (const key of Object.keys(scope)) {
    const place = { source: { name: NAME, part: 'the scope', text: '' }, offset: 0 }
    checkScopeKey(key, place, report)
    scopeKeys.set(key, place)
  }
  return { scopeKeys, isBound: () => false }
}

function refuseModuleFeatures(collection: Collection, report: Report): void {
  const { functions, effects } = collection
  const imports = importsOf(collection).filter(({ typeOnly }) => !typeOnly)
  for (const { place } of [...imports.map(({ from }) => from), ...effects]) {
    report.add(
      'unavailable-at-run-time',
      place,
      'An import',
      'Import it yourself, and pass it in the scope.',
    )
  }
  for (const { code, decorators } of new Set(functions.map((fn) => fn.template))) {
    for (const { importMeta } of [code, ...decorators]) {
      if (importMeta) {
        report.add(
          'unavailable-at-run-time',
          importMeta,
          '`import.meta`',
          'Pass what you need of it in the scope.',
        )
      }
    }
  }
}

function instantiate(code: string): (scope: Scope) => unknown {
  try {
    return new Function(`"use strict"; return ${code}`)() as (scope: Scope) => unknown
  } catch (cause) {
    // Engines disagree on the class of this error, but the code is known to parse.
    if (cause instanceof SyntaxError || cause instanceof RangeError) throw cause
    throw new EvalError(
      'FunctionGenerator needs `Function`, which this platform or its Content Security Policy forbids. ' +
        'Compile the spec at build time instead, as a .fnspec.json file or a generateFunction() macro.',
      { cause },
    )
  }
}
