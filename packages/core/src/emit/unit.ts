import { property, stringLiteral } from '@fnspec/syntax'
import { TextWriter, concat, join, unplaced, type Text } from '@fnspec/text'
import { hashFunctions } from '../analyse/hash.ts'
import type { CompilerOptions } from '../context.ts'
import { openParameters, type SpecFunction, type Surroundings } from '../model/collection.ts'
import { printDecorator, printFunction, type Naming } from './function.ts'
import { helperCode } from './helpers.ts'
import { lengthOf, signatureOf, sourceOf } from './inspect.ts'
import { Linker } from './linker.ts'
import { PURE, USE_STRICT, dataLiteral } from './literal.ts'
import { SharedRows } from './shared-rows.ts'

/** The expression that makes one function. */
export interface Definition {
  readonly name: string
  readonly value: Text
  /** It is a plain `function name() {}`, and serves as a declaration too. Any other is a pure call. */
  readonly isPlain: boolean
  /** It refers to itself through a variable, rather than by its own name. */
  readonly needsVariable: boolean
}

export interface UnitSetting {
  readonly surroundings: Surroundings
  /** For imports that will live in the user's own module: gives a name that it doesn't use. */
  readonly nameImport?: ((stem: string) => string) | undefined
  /** The code around the functions may run as sloppy code, so those that care must say otherwise. */
  readonly mayRunSloppy?: boolean | undefined
  /** V8 will measure its coverage. Of several copies of a statement, reporters count only the last. */
  readonly isCovered?: boolean | undefined
  /** What to import for a file of `documents` that is left to a module of its own. */
  readonly locate?: ((path: string) => string) | undefined
}

/** Functions that are emitted into one scope. Modules and expressions are both built from this. */
export class Unit {
  readonly linker: Linker
  private hashes: ReadonlyMap<SpecFunction, string> | undefined
  private readonly naming: Naming = { nameOf: (name, binding) => this.linker.nameOf(name, binding) }
  private readonly sharedRows: SharedRows

  constructor(
    private readonly functions: readonly SpecFunction[],
    private readonly options: CompilerOptions,
    readonly setting: UnitSetting,
  ) {
    this.linker = new Linker(functions, setting.surroundings, setting.nameImport)
    this.sharedRows = new SharedRows(this.linker)
  }

  define(fn: SpecFunction): Definition {
    const name = this.linker.function(fn)
    const { decorators } = fn.template
    const isShared = !!this.setting.isCovered && !!fn.row && !this.setting.mayRunSloppy
    const needsVariable =
      isShared || name !== fn.name || decorators.length > 0 || fn.template.code.isNamed
    const needsStrictMode =
      !!this.setting.mayRunSloppy &&
      [fn.template.code, ...decorators].some((one) => one.needsStrictMode)
    // The language forbids the directive in a function that has defaults, patterns or a rest.
    const saysStrict = needsStrictMode && !decorators.length && hasSimpleParameters(fn)
    const needsWrapper = needsStrictMode && !saysStrict
    let code = isShared
      ? this.sharedRows.make(fn)
      : printFunction(fn, needsVariable ? '' : name, this.naming, saysStrict)
    if (needsWrapper && !decorators.length) {
      code = concat(`(() => { ${USE_STRICT} return `, code, '; })()')
    }
    const properties = this.propertiesOf(fn, needsVariable)
    if (!properties.length) return { name, value: code, isPlain: !needsWrapper, needsVariable }

    const value = new TextWriter()
    if (decorators.length) {
      const labels = properties.map(([key, literal]) => `${key}: ${literal}`).join(', ')
      const list = join(
        decorators.map((decorator) => printDecorator(decorator, fn, this.naming)),
        ', ',
      )
      // The decorator expressions go inside the pure call, so an unused function takes them along.
      value.write(`(function () { ${needsWrapper ? `${USE_STRICT} ` : ''}`)
      value.write(`return ${this.linker.helper('decorate')}(`).append(code)
      value.write(`, { ${labels} }, [`).append(list).write(']); })()')
    } else {
      const descriptors = properties
        .map(([key, literal]) => `${key}: { value: ${literal} }`)
        .join(', ')
      value
        .write(`${this.linker.global('Object')}.defineProperties(${needsWrapper ? PURE : ''}`)
        .append(code)
        .write(`, { ${descriptors} })`)
    }
    return { name, value: value.compact(), isPlain: false, needsVariable }
  }

  /** As `Function` names what it makes. */
  anonymous(fn: SpecFunction): Text {
    return printFunction(fn, 'anonymous', this.naming)
  }

  /** The helpers and constant objects that the definitions so far have used. */
  support(): Text[] {
    const { helpers, constants, global } = this.linker
    const statements: string[] = []
    helpers.forEach((name, helper) => statements.push(helperCode(helper, name, global)))
    constants.forEach((name, data) =>
      statements.push(`const ${name} = ${dataLiteral(data, global('Object'))};`),
    )
    return [...statements.map(unplaced), ...this.sharedRows.makers]
  }

  /** A frozen object of the functions, by name. */
  table(): string {
    const members = this.functions.map((fn) => property(fn.name, this.linker.function(fn)))
    const list =
      members.length > 6 ? `{\n  ${members.join(',\n  ')}\n}` : `{ ${members.join(', ')} }`
    return `${PURE}${this.linker.global('Object')}.freeze(${list})`
  }

  private propertiesOf(fn: SpecFunction, needsName: boolean): [key: string, literal: string][] {
    const { spec, decorators } = fn.template
    const properties: [string, string][] = []
    if (needsName) properties.push(['name', stringLiteral(fn.name)])
    if (decorators.length) properties.push(['length', String(lengthOf(fn))])
    if (fn.docstring !== undefined && this.options.docstrings !== false) {
      properties.push(['docstring', stringLiteral(fn.docstring)])
    }
    if (spec.inspect) {
      this.hashes ??= hashFunctions(this.functions.filter((one) => one.template.spec.inspect))
      properties.push(['signature', stringLiteral(signatureOf(fn))])
      properties.push(['source', stringLiteral(sourceOf(fn))])
      properties.push(['hash', stringLiteral(this.hashes.get(fn)!)])
    }
    return properties
  }
}

export function declaration({ name, value, isPlain }: Definition): Text {
  return isPlain ? value : concat(`const ${name} = ${PURE}`, value, ';')
}

function hasSimpleParameters(fn: SpecFunction): boolean {
  return openParameters(fn).every(
    ({ name, kind }) => name !== undefined && (kind === 'required' || kind === 'optional'),
  )
}
