import { isBindable, isIdentifierName, stringLiteral } from '@fnspec/syntax'
import { TextWriter, type Text } from '@fnspec/text'
import type { Parameter } from '../model/code.ts'
import {
  openParameters,
  type Collection,
  type SpecFunction,
  type Template,
} from '../model/collection.ts'
import type { Import } from '../model/imports.ts'

export interface DeclarationOptions {
  docstrings?: boolean | undefined
  /** Node's module resolution types the default import of a JSON file as the whole module. */
  nodeResolution?: boolean | undefined
  rebase?: ((specifier: string) => string) | undefined
}

const WHOLE_MODULE_NOTE =
  '// @ts-ignore Under node resolution, the default import of a JSON file is the whole module.\n'

/** The declaration file of a spec file. Names lead back to the spec, for go-to-definition. */
export function emitDeclarations(collection: Collection, options: DeclarationOptions = {}): Text {
  const { functions, isSingle } = collection
  const exportsWhole = isSingle && options.nodeResolution === true
  const taken = new Set(functions.map((fn) => fn.name))
  const claim = (stem: string): string => {
    let name = stem
    for (let count = 1; taken.has(name); count++) name = `${stem}_${count}`
    taken.add(name)
    return name
  }
  const types = new TypeImports(collection, claim)

  const body = new TextWriter()
  const locals = functions.map((fn) => {
    const isExported = isBindable(fn.name) && !exportsWhole
    const local = isBindable(fn.name) ? fn.name : claim(`${fn.name}_`)
    const lead = isExported ? 'export declare' : 'declare'
    const signature = types.adopt(signatureOf(fn), fn.template)

    body.write(docComment(fn.docstring)).write(`${lead} function `, fn.place).write(local, fn.place)
    body.write(signature, fn.place).write(';\n', fn.place)
    const properties = [
      ...(fn.docstring !== undefined && options.docstrings !== false ? ['docstring'] : []),
      ...(fn.template.spec.inspect ? ['signature', 'source', 'hash'] : []),
    ]
    if (properties.length) {
      body.write(
        `${lead} namespace ${local} {\n${properties.map((key) => `  const ${key}: string;\n`).join('')}}\n`,
        fn.place,
      )
    }
    if (!isExported && !exportsWhole) body.write(`export { ${local} as ${fn.name} };\n`)
    body.write('\n')
    return local
  })

  if (isSingle) {
    body.write(
      exportsWhole
        ? `${WHOLE_MODULE_NOTE}export = ${locals[0]};\n`
        : `export default ${locals[0]};\n`,
    )
  } else {
    const table = claim('functions')
    body.write(`declare const ${table}: {\n`)
    functions.forEach((fn, index) => {
      body
        .write(`${docComment(fn.docstring).replace(/^(?=.)/gm, '  ')}  readonly `)
        .write(fn.name, fn.place)
      body.write(`: typeof ${locals[index]};\n`, fn.place)
    })
    body.write(`};\nexport default ${table};\n`)
  }
  return new TextWriter().write(types.print(options.rebase)).append(body)
}

function docComment(docstring: string | undefined): string {
  if (docstring === undefined) return ''
  const lines = docstring.replaceAll('*/', '*\\/').split(/\r\n?|[\n\u2028\u2029]/)
  return lines.length === 1
    ? `/** ${lines[0]} */\n`
    : `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}

function signatureOf(fn: SpecFunction): string {
  const parameters = openParameters(fn)
  const lastRequired = parameters.findLastIndex(({ kind }) => kind === 'required')
  const printed = parameters.map((parameter, index) => {
    const name =
      parameter.name && (isBindable(parameter.name) || !parameter.code)
        ? parameter.name
        : (parameter.label ?? `arg${index + 1}`)
    const isRepeated =
      parameters.findIndex((other) => other.name === name) < index && name === parameter.name
    const label = isRepeated ? `${name}${index + 1}` : name
    const type = parameterType(parameter)
    if (parameter.kind === 'rest') return `...${label}: ${type}`
    if (parameter.kind === 'required') return `${label}: ${type}`
    if (index > lastRequired) return `${label}?: ${type}`
    return `${label}: ${/^\w+$/.test(type) ? type : `(${type})`} | undefined`
  })
  return `${fn.template.spec.typeParameters?.value ?? ''}(${printed.join(', ')}): ${returnTypeOf(fn.template)}`
}

export function parameterType({ type, defaultType, kind }: Parameter): string {
  return type?.value ?? defaultType ?? (kind === 'rest' ? 'any[]' : 'any')
}

export function returnTypeOf({ returns, spec: { async, generator } }: Template): string {
  if (generator) return returns?.value ?? `${async ? 'Async' : ''}Generator<any, any, any>`
  const type = returns?.value ?? 'any'
  if (!async || /^Promise\s*</.test(type)) return type
  return /^[a-z]+$/.test(type) ? `Promise<${type}>` : `Promise<Awaited<${type}>>`
}

/** The imports that signatures mention. Two functions may mean different types by one name. */
class TypeImports {
  private readonly locals = new Map<string, { entry: Import; local: string }>()
  private readonly collection: Collection
  private readonly claim: (stem: string) => string

  constructor(collection: Collection, claim: (stem: string) => string) {
    this.collection = collection
    this.claim = claim
  }

  adopt(signature: string, { imports }: Template): string {
    const shared = this.collection.sharedImports.byName
    if (!imports.byName.size && !shared.size) return signature
    // Strings, members and `label:` are matched only to be passed over.
    return signature.replace(
      /(["'])(?:\\.|.)*?\1|(?<!\.)\.[\w$]+|(?<=[(,{;]\s*(?:\.{3})?)[\w$]+\??:|[\p{ID_Continue}$]+/gu,
      (word) => {
        const entry = imports.byName.get(word) ?? shared.get(word)
        if (!entry) return word
        const target = JSON.stringify([word, entry.imported, entry.from.specifier])
        if (!this.locals.has(target)) this.locals.set(target, { entry, local: this.claim(word) })
        return this.locals.get(target)!.local
      },
    )
  }

  print(rebase: DeclarationOptions['rebase']): string {
    const lines = [...this.locals.values()].map(
      ({ entry, local }) =>
        `import type ${importClause(entry, local)} from ${stringLiteral(rebase?.(entry.from.specifier) ?? entry.from.specifier)};\n`,
    )
    return lines.length ? `${lines.join('')}\n` : ''
  }
}

export function importClause({ imported }: Pick<Import, 'imported'>, local: string): string {
  if (imported === '*') return `* as ${local}`
  if (imported === 'default') return local
  return imported === local
    ? `{ ${local} }`
    : `{ ${isIdentifierName(imported) ? imported : stringLiteral(imported)} as ${local} }`
}
