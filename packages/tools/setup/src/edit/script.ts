import { Report, parseModule } from '@fnspec/core'
import { Layout, UnsafeEdit, type Container } from '@fnspec/layout'
import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  literalString,
  memberKey,
  rangeOf,
  walk,
  type t,
} from '@fnspec/syntax'
import { insertion, type Edit } from '@fnspec/text'
import { exportedBy, memberOf, objectsOf, valueOf } from './configs.ts'
import { placeForImport } from './import-place.ts'

/** A configuration in JavaScript or TypeScript. It is edited by ranges, so that the rest stays as it is. */
export class Script {
  readonly program: t.Program
  private readonly layout: Layout
  private readonly edits: Edit[] = []
  private readonly extended = new Set<t.Node>()

  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {
    const report = new Report()
    const module = parseModule({ name, text }, report)
    if (!module) throw new UnsafeEdit('it does not parse', report.findings[0]!.place.offset)
    this.program = module.program
    this.layout = new Layout(text)
  }

  /** The text with the edits. */
  finish(): string {
    const text = this.layout.apply(this.edits)
    if (parseModule({ name: this.name, text })) return text
    throw new UnsafeEdit('its layout would not survive the edit')
  }

  find<Found extends t.Node>(fits: (node: t.Node) => node is Found): Found[]
  find(fits: (node: t.Node) => boolean): t.Node[]
  find(fits: (node: t.Node) => boolean): t.Node[] {
    const found: t.Node[] = []
    walk(this.program, ({ node }) => void (fits(node) && found.push(node)))
    return found.toSorted((a, b) => a.start - b.start)
  }

  /** Whether one of fnspec's entries is in use already. An import that nothing refers to doesn't count. */
  get hasFnspec(): boolean {
    const names = this.find((node) => !!literalString(node)?.startsWith('fnspec/'))
    return names.length > this.unusedImports().length
  }

  configs(wrappers?: RegExp): t.ObjectExpression[] {
    return objectsOf(exportedBy(this.program), this.program, wrappers)
  }

  /** Imports the default export of `specifier`, and gives its name. */
  import(specifier: string, wanted: string): string {
    const unused = this.unusedImports().find(({ source }) => source.value === specifier)
    if (unused) return unused.specifiers[0]!.local.name
    let name = wanted
    while (this.countOf(name)) name += '_'

    const isEsm =
      /\.m[jt]s$/.test(this.name) ||
      this.program.body.some(({ type }) => /^(Import|Export)/.test(type))
    const line = isEsm
      ? `import ${name} from '${specifier}';`
      : `const ${name} = require('${specifier}');`
    const { at, before, after } = placeForImport(this.program, this.text)
    this.edits.push(insertion(at, this.layout.format(before + this.styled(line) + after)))
    return name
  }

  /** Puts `code` first in the list at `path`. With `nests`, the tool takes a list within the list. */
  addToList(
    object: t.ObjectExpression,
    path: readonly string[],
    code: string,
    nests: boolean = false,
  ): void {
    const given = this.reach(object, path, `[${code}]`)
    if (!given) return
    let value = valueOf(given, this.program)
    if (
      isCall(value) &&
      isMember(value.callee) &&
      /^(filter|concat|flat)$/.test(memberKey(value.callee) ?? '')
    ) {
      value = valueOf(value.callee.object, this.program)
    }
    if (this.extended.has(value)) return
    this.extended.add(value)
    if (value.type === 'ArrayExpression') {
      this.edits.push(...this.layout.insert(this.containerOf(value), this.styled(code), 0))
    } else if (nests && !isFunction(value)) {
      const isShorthand = object.properties.some((member) => member.start === given.start)
      this.wrap(given, `${isShorthand ? `${path.at(-1)}: ` : ''}[${code}, `, ']')
    } else throw new UnsafeEdit(`\`${path.at(-1)}\` is not a list that is written out`, given.start)
  }

  /** Gives the value at `path`. If there is none, `code` is put there. */
  reach(object: t.ObjectExpression, path: readonly string[], code: string): t.Node | undefined {
    const [key, ...rest] = path as [string, ...string[]]
    const assigned = this.find(
      (node) =>
        node.type === 'AssignmentExpression' &&
        isMember(node.left) &&
        memberKey(node.left) === key &&
        !this.text.slice(node.right.start, node.right.end).includes(`${dottedName(node.left)}`),
    )
    if (assigned[0]) throw new UnsafeEdit(`\`${key}\` is assigned here`, assigned[0].start)

    const member = memberOf(object, key)
    if (!member) {
      const value = rest.reduceRight(
        (inner, name) => `{\n\t${name}: ${inner.replaceAll('\n', '\n\t')},\n}`,
        code,
      )
      return void this.addMember(object, `${key}: ${value}`)
    }
    const value = member.type === 'ObjectMethod' ? member : member.value
    if (!rest.length) return value
    const inner = valueOf(value, this.program)
    if (inner.type === 'ObjectExpression') return this.reach(inner, rest, code)
    throw new UnsafeEdit(`\`${key}\` is not an object that is written out`, value.start)
  }

  addMember(object: t.ObjectExpression, code: string): void {
    this.edits.push(...this.layout.insert(this.containerOf(object), this.styled(code)))
  }

  addStatement(block: t.BlockStatement, code: string): void {
    const { start } = block.body[0]!
    const isOnOwnLine = /\n/.test(this.text.slice(block.start, start))
    const at =
      block.start + 1 + /^[ \t]*(?:\/\/.*)?/.exec(this.text.slice(block.start + 1))![0].length
    const text = isOnOwnLine
      ? this.layout.format(`\n${this.styled(code)}`, this.layout.indentAt(start))
      : `${code} `
    this.edits.push(insertion(at, text))
  }

  wrap(node: t.Node, before: string, after: string): void {
    this.edits.push(insertion(node.start, before), insertion(node.end, after))
  }

  replace(node: t.Node, code: string): void {
    this.edits.push({ ...rangeOf(node), text: this.styled(code) })
  }

  /** New code has single quotes and semicolons, and takes on the file's habits here. */
  private styled(code: string): string {
    const [string] = this.find((node) => node.type === 'StringLiteral')
    const quoted = string && this.text[string.start] === '"' ? code.replace(/'(?!"\])/g, '"') : code
    const hasSemicolons = this.program.body.some(({ end }) => this.text[end - 1] === ';')
    return hasSemicolons ? quoted : quoted.replace(/;$/gm, '')
  }

  private containerOf(node: t.ObjectExpression | t.Of<'ArrayExpression'>): Container {
    const members: (t.Node | null)[] =
      node.type === 'ObjectExpression' ? node.properties : node.elements
    // A member's own range leaves out the parentheses around it.
    const ranges = members
      .filter((member) => member !== null)
      .map((member) => ({
        start: (member.extra?.parenStart as number | undefined) ?? member.start,
        end: member.end,
      }))
    return { ...rangeOf(node), members: ranges }
  }

  private unusedImports(): t.ImportDeclaration[] {
    return this.program.body.filter(
      (node): node is t.ImportDeclaration =>
        node.type === 'ImportDeclaration' &&
        node.source.value.startsWith('fnspec/') &&
        node.specifiers[0]?.type === 'ImportDefaultSpecifier' &&
        this.countOf(node.specifiers[0].local.name) === 1,
    )
  }

  private countOf(name: string): number {
    return this.find((node) => node.type === 'Identifier' && node.name === name).length
  }
}
