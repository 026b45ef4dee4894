import { property, stringLiteral } from '@fnspec/syntax'
import { TextWriter, concat, join, type Text } from '@fnspec/text'
import { components } from '../analyse/graph.ts'
import { hashFunctions } from '../analyse/hash.ts'
import type { CompilerOptions } from '../context.ts'
import { siblingsOf, type SpecFunction, type Surroundings } from '../model/collection.ts'
import { printDecorator, printFunction, type NameOf } from './function.ts'
import { helperCode } from './helpers.ts'
import { lengthOf, signatureOf, sourceOf } from './inspect.ts'
import { Linker } from './linker.ts'
import { PURE, dataLiteral } from './literal.ts'

/** The expression that makes one function. */
export interface Definition {
  readonly name: string
  readonly value: Text
  /** It is a plain `function name() {}`, and so serves as a declaration too. */
  readonly isPlain: boolean
  /** It refers to itself through a variable, rather than by its own name. */
  readonly needsVariable: boolean
}

/** Functions that are emitted into one scope. Modules and expressions are both built from this. */
export class Unit {
  readonly linker: Linker
  private readonly functions: readonly SpecFunction[]
  private readonly options: CompilerOptions
  private readonly hashes: ReadonlyMap<SpecFunction, string>
  private readonly nameOf: NameOf = (name, binding) => this.linker.nameOf(name, binding)

  constructor(
    functions: readonly SpecFunction[],
    options: CompilerOptions,
    surroundings: Surroundings,
    nameImport?: (stem: string) => string,
  ) {
    this.functions = functions
    this.options = options
    this.linker = new Linker(functions, surroundings, nameImport)
    this.hashes = hashFunctions(functions.filter((fn) => fn.template.spec.inspect))
  }

  define(fn: SpecFunction): Definition {
    const name = this.linker.function(fn)
    const { decorators } = fn.template
    const needsVariable = name !== fn.name || decorators.length > 0
    const code = printFunction(fn, needsVariable ? '' : name, this.nameOf)
    const properties = this.propertiesOf(fn, needsVariable)
    if (!properties.length) return { name, value: code, isPlain: true, needsVariable }

    const value = new TextWriter()
    if (decorators.length) {
      const labels = properties.map(([key, literal]) => `${key}: ${literal}`).join(', ')
      const list = join(
        decorators.map((decorator) => printDecorator(decorator, fn, this.nameOf)),
        ', ',
      )
      // The decorator expressions go inside the pure call, so an unused function takes them along.
      value.write(`${PURE}(function () { return ${this.linker.helper('decorate')}(`).append(code)
      value.write(`, { ${labels} }, [`).append(list).write(']); })()')
    } else {
      const descriptors = properties
        .map(([key, literal]) => `${key}: { value: ${literal} }`)
        .join(', ')
      value
        .write(`${PURE}${this.linker.global('Object')}.defineProperties(`)
        .append(code)
        .write(`, { ${descriptors} })`)
    }
    return { name, value: value.compact(), isPlain: false, needsVariable }
  }

  /** As `Function` names what it makes. */
  anonymous(fn: SpecFunction): Text {
    return printFunction(fn, 'anonymous', this.nameOf)
  }

  /** Decorators run at once, so all that they may call is declared before them. */
  inOrder(): SpecFunction[] {
    const isDecorated = (fn: SpecFunction): boolean => fn.template.decorators.length > 0
    const decorated = components(this.functions.filter(isDecorated), siblingsOf)
      .flatMap((cycle) => cycle.toReversed())
      .filter(isDecorated)
    return [...this.functions.filter((fn) => !isDecorated(fn)), ...decorated]
  }

  /** The helpers and constant objects that the definitions so far have used. */
  support(): string[] {
    const { helpers, constants, global } = this.linker
    return [
      ...[...helpers].map(([helper, name]) => helperCode(helper, name, global)),
      ...[...constants].map(
        ([data, name]) => `const ${name} = ${dataLiteral(data, global('Object'))};`,
      ),
    ]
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
      properties.push(['signature', stringLiteral(signatureOf(fn))])
      properties.push(['source', stringLiteral(sourceOf(fn))])
      properties.push(['hash', stringLiteral(this.hashes.get(fn)!)])
    }
    return properties
  }
}

export function declaration({ name, value, isPlain }: Definition): Text {
  return isPlain ? value : concat(`const ${name} = `, value, ';')
}
