import { Report, parseModule } from '@fnspec/core'
import { Layout, UnsafeEdit, type Container } from '@fnspec/layout'
import {
  isCall,
  isFunction,
  literalString,
  outerStartOf,
  rangeOf,
  walk,
  type Call,
  type t,
} from '@fnspec/syntax'
import { insertion, type Edit } from '@fnspec/text'
import { Bindings } from './bindings.ts'
import { Configs, contentOf, methodOf } from './configs.ts'
import { placeForImport } from './import-place.ts'
import { inStyleOf, nestedIn } from './style.ts'

/** A configuration in JavaScript or TypeScript. It is edited by ranges, so that the rest stays as it is. */
export class Script {
  readonly program: t.Program
  readonly configs: Configs
  private readonly layout: Layout
  private readonly edits: Edit[] = []
  private readonly extended = new Set<t.Node>()
  private readonly imported = new Map<string, string>()

  /** `read` gives the text of a file that it imports. */
  constructor(
    private readonly name: string,
    readonly text: string,
    read: (file: string) => string,
  ) {
    const report = new Report()
    const module = parseModule({ name, text }, report)
    if (!module) throw new UnsafeEdit('it does not parse', report.findings[0]!.place.offset)
    this.program = module.program
    this.configs = new Configs(new Bindings({ file: name, program: module.program }, read))
    this.layout = new Layout(text)
  }

  /** The text with the edits. */
  finish(): string {
    this.configs.checkUses()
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

  /** Whether one of fnspec's entries is in use. An import that nothing refers to doesn't count. */
  get hasFnspec(): boolean {
    const names = this.find((node) => !!literalString(node)?.startsWith('fnspec/'))
    return (
      names.length > this.importsOfFnspec().filter(({ name }) => this.countOf(name) === 1).length
    )
  }

  /** Imports the default export of `specifier`, and gives its name. */
  import(specifier: string, wanted: string): string {
    const known =
      this.imported.get(specifier) ??
      this.importsOfFnspec().find(({ from }) => from === specifier)?.name
    if (known) return known
    let name = wanted
    while (this.countOf(name)) name += '_'
    this.imported.set(specifier, name)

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
    let list = this.configs.listIn(given)
    while (isCall(list) && methodOf(list) === 'concat') {
      list = this.configs.listIn((list.callee as t.MemberExpression).object)
    }
    if (this.extended.has(list)) return
    this.extended.add(list)
    this.configs.openLists.add(list)
    if (list.type === 'ArrayExpression' && this.configs.bindings.isOwn(list)) {
      this.edits.push(...this.layout.insert(this.containerOf(list), this.styled(code), 0))
    } else if (nests && !isFunction(list) && this.configs.bindings.isOwn(given)) {
      const [shorthand] = this.find(
        (node) => node.type === 'ObjectProperty' && node.start === given.start,
      )
      this.wrap(given, `${shorthand ? `${path.at(-1)}: ` : ''}[${code}, `, ']')
    } else {
      throw this.configs.bindings.doubt(
        `\`${path.at(-1)}\` is not a list that is written out here`,
        given,
      )
    }
  }

  /** Puts `code` last in a list, or among the arguments of a call. */
  append(list: t.Of<'ArrayExpression'> | Call, code: string): void {
    this.configs.openLists.add(list)
    this.edits.push(...this.layout.insert(this.containerOf(list), this.styled(code)))
  }

  /** Gives the value at `path`. If there is none, `code` is put there. */
  reach(object: t.ObjectExpression, path: readonly string[], code: string): t.Node | undefined {
    const [key, ...rest] = path as [string, ...string[]]
    const member = this.configs.memberOf(object, key)
    if (!member) {
      if (!this.extended.has(object)) this.addMember(object, `${key}: ${nestedIn(rest, code)}`)
      return void this.extended.add(object)
    }
    const value = contentOf(member)
    if (!rest.length) return value
    const inner = this.configs.valueOf(value)
    if (inner.type === 'ObjectExpression') return this.reach(inner, rest, code)
    throw this.configs.bindings.doubt(`\`${key}\` is not an object that is written out`, value)
  }

  /** By default it comes last. */
  addMember(object: t.ObjectExpression, code: string, index?: number): void {
    this.edits.push(...this.layout.insert(this.containerOf(object), this.styled(code), index))
  }

  addStatement(block: t.BlockStatement, code: string): void {
    const { start } = this.own(block).body[0]!
    const isOnOwnLine = /\n/.test(this.text.slice(block.start, start))
    const at =
      block.start + 1 + /^[ \t]*(?:\/\/.*)?/.exec(this.text.slice(block.start + 1))![0].length
    const text = isOnOwnLine
      ? this.layout.format(`\n${this.styled(code)}`, this.layout.indentAt(start))
      : `${code} `
    this.edits.push(insertion(at, text))
  }

  wrap(node: t.Node, before: string, after: string): void {
    this.edits.push(insertion(this.own(node).start, before), insertion(node.end, after))
  }

  replace(node: t.Node, code: string): void {
    this.edits.push({ ...rangeOf(this.own(node)), text: this.styled(code) })
  }

  private styled(code: string): string {
    return inStyleOf(this.program, this.text, code)
  }

  /** Another file may be shared with tools that must not get the plugin. */
  private own<Given extends t.Node>(node: Given): Given {
    if (this.configs.bindings.isOwn(node)) return node
    throw new UnsafeEdit('it takes these settings from a file that it imports')
  }

  private containerOf(node: t.ObjectExpression | t.Of<'ArrayExpression'> | Call): Container {
    const members: (t.Node | null)[] = isCall(node)
      ? node.arguments
      : node.type === 'ObjectExpression'
        ? node.properties
        : node.elements
    const start = isCall(node) ? this.text.indexOf('(', node.callee.end) : node.start
    // A member's own range leaves out the parentheses around it.
    const ranges = members
      .filter((member) => member !== null)
      .map((member) => ({
        start: outerStartOf(member),
        end: member.end,
      }))
    return { start, end: this.own(node).end, members: ranges }
  }

  private importsOfFnspec(): { from: string; name: string }[] {
    return this.program.body.flatMap((node) =>
      node.type === 'ImportDeclaration' &&
      node.source.value.startsWith('fnspec/') &&
      node.specifiers[0]?.type === 'ImportDefaultSpecifier'
        ? { from: node.source.value, name: node.specifiers[0].local.name }
        : [],
    )
  }

  private countOf(name: string): number {
    return this.find((node) => node.type === 'Identifier' && node.name === name).length
  }
}
