import { isBindable } from '@fnspec/syntax'
import { TextWriter, type Text } from '@fnspec/text'
import { hasDocuments, type Collection, type SpecFunction } from '../model/collection.ts'
import { DocumentDeclarations } from './document-declarations.ts'
import { signatureTypeOf } from './signature.ts'
import { TypeNames, type StatementStyle } from './type-names.ts'

export interface DeclarationOptions {
  docstrings?: boolean | undefined
  /** Node's module resolution types the default import of a JSON file as the whole module. */
  nodeResolution?: boolean | undefined
  /** With `nodeResolution`: the whole module also has a `default`, for readers that resolve as a bundler does. */
  servesBundlers?: boolean | undefined
  rebase?: ((specifier: string) => string) | undefined
  style?: StatementStyle | undefined
}

const PLAIN_STATEMENTS: StatementStyle = { before: '', end: ';\n' }
const WHOLE_MODULE_NOTE =
  '// @ts-ignore Under node resolution, the default import of a JSON file is the whole module.\n'

/** The declaration file of a spec file. Names lead back to the spec, for go-to-definition. */
export function emitDeclarations(collection: Collection, options: DeclarationOptions = {}): Text {
  const { functions, document, members } = collection
  const { style = PLAIN_STATEMENTS } = options
  const taken = new Set(hasDocuments(collection) ? [] : functions.map((fn) => fn.name))
  const claim = (stem: string): string => {
    let name = stem
    for (let count = 1; taken.has(name); count++) name = `${stem}_${count}`
    taken.add(name)
    return name
  }
  const types = new TypeNames(collection, claim, options.rebase)

  const body = new TextWriter()
  if (hasDocuments(collection)) {
    const local = claim('contents')
    const writer = new DocumentDeclarations(types, claim, style)
    body.append(document ? writer.ofDocument(document, local) : writer.ofMembers(members!, local))
    const exportsWhole = !!options.nodeResolution && !document?.named.size
    if (document?.exportsData !== false) body.write(defaultExport(local, exportsWhole, options))
  } else body.append(declareFunctions(collection, options, types, claim))
  return new TextWriter().write(types.print(style)).append(body)
}

function defaultExport(local: string, exportsWhole: boolean, options: DeclarationOptions): string {
  const { before, end } = options.style ?? PLAIN_STATEMENTS
  if (!exportsWhole) return `${before}export default ${local}${end}`
  const whole = options.servesBundlers ? `${local}$module` : local
  const declaration = `${before}declare const ${whole}: typeof ${local} & { default: typeof ${local} }${end}`
  return `${whole === local ? '' : declaration}${before}${WHOLE_MODULE_NOTE}export = ${whole}${end}`
}

function declareFunctions(
  { functions, isSingle }: Collection,
  options: DeclarationOptions,
  types: TypeNames,
  claim: (stem: string) => string,
): Text {
  const { before, end } = options.style ?? PLAIN_STATEMENTS
  const exportsWhole = isSingle && options.nodeResolution === true
  const body = new TextWriter()
  const locals = functions.map((fn) => {
    const isExported = isBindable(fn.name) && !exportsWhole
    const local = isBindable(fn.name) ? fn.name : claim(`${fn.name}_`)
    const lead = isExported ? 'export declare' : 'declare'
    const signature = types.adopt(signatureTypeOf(fn, ':'), fn)

    body
      .write(before + docComment(fn.docstring))
      .write(`${lead} function `, fn.place)
      .write(local, fn.place)
    body.write(signature, fn.place).write(end, fn.place)
    const properties = propertyNamesOf(fn, options.docstrings)
    if (properties.length) {
      body
        .write(before)
        .write(
          `${lead} namespace ${local} {\n${properties.map((key) => `  const ${key}: string;\n`).join('')}}\n`,
          fn.place,
        )
    }
    if (!isExported && !exportsWhole) body.write(`${before}export { ${local} as ${fn.name} }${end}`)
    body.write('\n')
    return local
  })

  if (isSingle) return body.write(defaultExport(locals[0]!, exportsWhole, options))
  const table = claim('functions')
  body.write(`${before}declare const ${table}: {\n`)
  functions.forEach((fn, index) => {
    body
      .write(`${docComment(fn.docstring).replace(/^(?=.)/gm, '  ')}  readonly `)
      .write(fn.name, fn.place)
    body.write(`: typeof ${locals[index]};\n`, fn.place)
  })
  return body.write(`}${end}${defaultExport(table, false, options)}`)
}

export function propertyNamesOf(fn: SpecFunction, docstrings: boolean = true): string[] {
  return [
    ...(fn.docstring !== undefined && docstrings ? ['docstring'] : []),
    ...(fn.template.spec.inspect ? ['signature', 'source', 'hash'] : []),
  ]
}

export function docComment(docstring: string | undefined): string {
  if (docstring === undefined) return ''
  const lines = docstring.replaceAll('*/', '*\\/').split(/\r\n?|[\n\u2028\u2029]/)
  return lines.length === 1
    ? `/** ${lines[0]} */\n`
    : `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}
