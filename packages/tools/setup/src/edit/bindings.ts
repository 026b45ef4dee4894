import { parseModule } from '@fnspec/core'
import { UnsafeEdit } from '@fnspec/layout'
import { isRelative, resolveFile } from '@fnspec/project'
import {
  dottedName,
  importedName,
  isCall,
  isMember,
  literalKey,
  literalString,
  lookUp,
  memberKey,
  resolveNames,
  unwrap,
  type ScopedPath,
  type Variable,
  type t,
} from '@fnspec/syntax'

interface Module {
  readonly file: string
  readonly program: t.Program
}

/** An export of a module. For `require` and a namespace it is the default, as in CommonJS. */
export interface Origin {
  readonly from: string
  readonly name: string
}

/** What the names in a configuration stand for, also in the project's files that it imports. */
export class Bindings {
  /** The references that have been followed. */
  readonly followed: Set<t.Node> = new Set()
  /** The variables whose values an answer rests on. */
  readonly relied: Map<Variable, t.Node> = new Map()
  /** Each `module.exports` of the file itself, but for the one that is given its value. */
  readonly laterExports: ScopedPath[] = []
  private readonly places = new Map<t.Node, { path: ScopedPath; module: Module }>()
  private readonly modules = new Map<string, Module | undefined>()
  private isGlancing = false

  constructor(
    private readonly main: Module,
    private readonly read: (file: string) => string,
  ) {
    this.add(main)
  }

  isOwn(node: t.Node): boolean {
    return this.places.get(node)?.module === this.main
  }

  /** Runs `look` without relying on what it finds. */
  glance<Result>(look: () => Result): Result {
    const before = this.isGlancing
    this.isGlancing = true
    try {
      return look()
    } finally {
      this.isGlancing = before
    }
  }

  doubt(reason: string, node: t.Node): UnsafeEdit {
    return new UnsafeEdit(
      this.isOwn(node) ? reason : `in a file that it imports, ${reason}`,
      this.isOwn(node) ? node.start : undefined,
    )
  }

  /** The value of a name that is declared once and never assigned, or of an import. Anything else is given back. */
  valueOf(given: t.Node, depth: number = 0): t.Node {
    const node = unwrap(given)
    const variable = this.variableOf(node)
    const value = depth < 20 && (this.importedBy(node) ?? (variable && initialValueOf(variable)))
    if (!value) return node
    const result = this.valueOf(value, depth + 1)
    this.followed.add(node)
    if (variable && !this.isGlancing) this.relied.set(variable, result)
    return result
  }

  /** Where an expression is imported from, however that is written. */
  originOf(given: t.Node, depth: number = 0): Origin | undefined {
    const node = unwrap(given)
    if (depth > 20) return undefined
    const within = (
      whole: t.Node | null | undefined,
      name: string | undefined,
    ): Origin | undefined => {
      const origin = whole && this.originOf(whole, depth + 1)
      return origin?.name === 'default' && name ? { from: origin.from, name } : undefined
    }
    if (node.type === 'AwaitExpression') return this.originOf(node.argument, depth + 1)
    if (isMember(node)) return within(node.object, memberKey(node))
    const source =
      node.type === 'ImportExpression'
        ? node.source
        : isCall(node) && dottedName(node.callee) === 'require'
          ? node.arguments[0]
          : undefined
    if (source) return { from: literalString(source) ?? '', name: 'default' }

    const variable = this.variableOf(node)
    const owner = variable?.declarations[0]!.parent
    if (!variable || !owner || isAssigned(variable)) return undefined
    const statement = owner.parent?.node
    if (statement?.type === 'ImportDeclaration') {
      return {
        from: statement.source.value,
        name: importedName(owner.node).replace('*', 'default'),
      }
    }
    const declarator = owner.parent?.parent?.node
    if (owner.node.type === 'ObjectProperty' && declarator?.type === 'VariableDeclarator') {
      return within(declarator.init, literalKey(owner.node.key, owner.node.computed))
    }
    const value = initialValueOf(variable)
    return value && this.originOf(value, depth + 1)
  }

  /** The name of a global, such as `Bun.build`. */
  globalOf(node: t.Node): string | undefined {
    return this.variableOf(isMember(node) ? node.object : node) ? undefined : dottedName(node)
  }

  /** What a module exports under a name. */
  exportOf(name: string, { program, file }: Module = this.main): t.Node | undefined {
    const values = program.body.flatMap((node): (t.Node | undefined)[] => {
      if (node.type === 'ExportNamedDeclaration') {
        const { declaration, specifiers, source } = node
        const specifier = specifiers.find(({ exported }) => literalKey(exported, false) === name)
        if (specifier && source) return [this.exportAt(source.value, importedName(specifier), file)]
        if (specifier?.type === 'ExportSpecifier') return [specifier.local]
        const declared =
          declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
        return declared
          .map((one) => (one as t.Of<'VariableDeclarator'> | null)?.id)
          .filter((id) => id && dottedName(id) === name)
      }
      if (name !== 'default') return []
      if (node.type === 'ExportDefaultDeclaration') return [node.declaration]
      if (node.type === 'TSExportAssignment') return [node.expression]
      const value = node.type === 'ExpressionStatement' ? node.expression : undefined
      return value?.type === 'AssignmentExpression' && dottedName(value.left) === 'module.exports'
        ? [value.right]
        : []
    })
    return values.length === 1 ? values[0] : undefined
  }

  private variableOf(node: t.Node): Variable | undefined {
    return node.type === 'Identifier'
      ? lookUp(this.places.get(node)?.path.scope, node.name)
      : undefined
  }

  private importedBy(node: t.Node): t.Node | undefined {
    const origin = this.originOf(node)
    return origin && this.exportAt(origin.from, origin.name, this.places.get(node)!.module.file)
  }

  private exportAt(specifier: string, name: string, importer: string): t.Node | undefined {
    if (!isRelative(specifier)) return undefined
    const file = resolveFile(specifier, importer)
    if (!this.modules.has(file)) {
      const program = parseModule({ name: file, text: this.read(file) })?.program
      this.modules.set(file, undefined)
      if (program) this.add({ file, program })
    }
    const module = this.modules.get(file)
    return module && this.exportOf(name, module)
  }

  private add(module: Module): void {
    this.modules.set(module.file, module)
    resolveNames(module.program, (path) => {
      this.places.set(path.node, { path, module })
      const isGiven = path.key === 'left' && path.parent!.parent!.parent?.node === module.program
      const isExports =
        module === this.main && isMember(path.node) && dottedName(path.node) === 'module.exports'
      if (isExports && !isGiven) this.laterExports.push(path)
    })
  }
}

function initialValueOf(variable: Variable): t.Node | undefined {
  const [{ parent, key }, ...others] = variable.declarations as [ScopedPath, ...ScopedPath[]]
  if (others.length || key !== 'id' || isAssigned(variable)) return undefined
  const { node } = parent!
  return node.type === 'VariableDeclarator' ? (node.init ?? undefined) : node
}

function isAssigned({ references }: Variable): boolean {
  return references.some(
    ({ key, parent }) => key === 'left' && parent!.node.type === 'AssignmentExpression',
  )
}
