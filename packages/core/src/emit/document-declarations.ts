import { stringLiteral } from '@fnspec/syntax'
import { TextWriter, concat, placeAt, type Text } from '@fnspec/text'
import type { CompiledDocument, CompiledMember } from '../model/collection.ts'
import type { Piece, Rule } from '../model/document.ts'
import { documentType } from './data-type.ts'
import { signatureTypeOf } from './signature.ts'
import type { StatementStyle, TypeNames } from './type-names.ts'

/** Declares documents. Each type of function gets a name, once for all of them. */
export class DocumentDeclarations {
  private readonly aliases = new Map<string, string>()
  private readonly head = new TextWriter()

  constructor(
    private readonly types: TypeNames,
    private readonly claim: (stem: string) => string,
    private readonly style: StatementStyle,
  ) {}

  /** Exports its named rules, and declares the document itself as `local`. */
  ofDocument(document: CompiledDocument, local: string): Text {
    const { before, end } = this.style
    const type = document.exportsData && this.dataType(document)
    const body = new TextWriter()
    for (const [name, rule] of document.named) {
      const table = this.claim(`${name}Table`)
      const declared = `declare const ${table}: ${this.mapType(rule, document)}${end}`
      body.write(before).write(declared, placeAt(rule.name!, 0))
      body.write(`${before}export { ${table} as ${name} }${end}\n`)
    }
    if (type) body.write(before).write(`declare const ${local}: ${type}${end}`, document.data.place)
    return concat(this.head, this.aliases.size ? '\n' : '', body)
  }

  /** Declares the loaders as `local`. Documents of the same shape share one type. */
  ofMembers(members: readonly CompiledMember[], local: string): Text {
    const { before, end } = this.style
    const body = new TextWriter().write(`\n${before}declare const ${local}: {\n`)
    for (const { name, document } of members) {
      const { named, exportsData, data } = document!
      const exported = [
        ...Array.from(named, ([key, rule]) => `${key}: ${this.mapType(rule, document!)}`),
        ...(exportsData ? [`default: ${this.dataType(document!).replaceAll('\n', '\n  ')}`] : []),
      ]
      const type = `{\n${exported.map((line) => `  readonly ${line};\n`).join('')}}`
      const alias = this.alias(type, `${name.replace(/^\d+|\W/g, '')}Module`, data.place)
      body
        .write('  readonly ')
        .write(`${stringLiteral(name)}: () => Promise<${alias}>;\n`, data.place)
    }
    return concat(this.head, body.write(`}${end}`))
  }

  private dataType(document: CompiledDocument): string {
    return documentType(document, (piece) => this.functionType(piece, document))
  }

  private mapType(rule: Rule, document: CompiledDocument): string {
    const pieces = document.pieces.filter((piece) => piece.rule === rule)
    const taken = new Set(pieces.map((piece) => this.functionType(piece, document)))
    return `Map<string, ${[...taken].join(' | ') || '(...args: any[]) => any'}>`
  }

  private functionType(piece: Piece, { functionOf }: CompiledDocument): string {
    const fn = functionOf(piece)
    const signature = this.types.adopt(signatureTypeOf(fn, ' =>'), fn)
    return this.alias(signature, `${fn.name.replace(/_\d+$/, '')}Function`, piece.rule.spec.place)
  }

  private alias(type: string, stem: string, place: Piece['place']): string {
    if (!this.aliases.has(type)) {
      const name = this.claim(stem.replace(/^./, (first) => first.toUpperCase()))
      this.aliases.set(type, name)
      this.head.write(this.style.before).write(`type ${name} = ${type}${this.style.end}`, place)
    }
    return this.aliases.get(type)!
  }
}
