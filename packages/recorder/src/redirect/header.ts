import { Report, embed, unchecked } from '@fnspec/core'
import { lookUp, semicolonBefore, stringLiteral, type ScopedPath } from '@fnspec/syntax'
import { insertion, unplaced, type Edit } from '@fnspec/text'
import { keyOf } from '../shipped/call.ts'
import { formatOf, type Format } from './format.ts'
import { globalObjectIn } from './global-object.ts'
import type { Module } from './module.ts'

/** Gives the code for a value, to stand at the start of this node, or else in another definition. */
export type Handle = (at?: ScopedPath) => string

/** Whether the module declares a name, and so hides the global from what is written into it. */
export type IsHidden = (name: string) => boolean

/** The globals that fnspec's own code may name. */
const BUILT_INS = /\b(?:[A-Z][A-Za-z]{2,}|console|fetch|reportError)\b/g

/** What a redirect puts before the first statement of a module. */
export class Header {
  readonly format: Format
  private readonly statements = new Map<string, string>()

  /** `isFinished` is for a script that runs as it is, and that no bundler reads afterwards. */
  constructor(
    readonly module: Module,
    readonly isFinished: boolean,
  ) {
    this.format = formatOf(module, isFinished)
  }

  /** Nothing if the module may be unable to import. */
  load(member: string, from: string): Handle | undefined {
    if (this.isFinished || this.format === 'script') return undefined
    const name = nameFor(member + from)
    const statement =
      this.format === 'module'
        ? `import { ${member} as ${name} } from ${stringLiteral(from)}; `
        : `var ${name} = require(${stringLiteral(from)}).${member}; `
    // ts-loader checks what it is handed, and knows no types for this.
    this.statements.set(name, this.isTyped ? `\n// @ts-ignore\n${statement}\n` : statement)
    return () => name
  }

  /** For a value that is made once: when it is first needed, or with `isEager` before the module runs. */
  define(build: (isHidden: IsHidden) => string, isEager: boolean = false): Handle {
    if (this.isFinished && this.format === 'script') return this.defineInScript(build)
    const code = this.isolated(build, (name) => !!this.module.declared(name))
    const name = nameFor(code)
    const made = unplaced(`${name}.value || (${name}.value = ${code})`)
    const value = embed(made, this.module, new Report())
    // A function is hoisted, and so is there even if a circle of imports runs the module's code early.
    const declaration = this.isTyped
      ? `function ${name}(): any { return (${unchecked(value).value}) } `
      : `function ${name}() { return ${value.value} } `
    this.statements.set(name, declaration + (isEager ? `${name}(); ` : ''))
    return () => `${name}()`
  }

  edits(): Edit[] {
    const first = this.module.program.body.find(({ type }) => type !== 'EmptyStatement')
    const text = [...this.statements.values()].join('')
    return text ? [insertion(first!.start, text)] : []
  }

  get isTyped(): boolean {
    return /\.[cm]?tsx?$/.test(this.module.source.name)
  }

  /** A declaration would be a new global of the page, so the value is kept under a symbol. */
  private defineInScript(build: (isHidden: IsHidden) => string): Handle {
    const { top, declared } = this.module
    const isLexical: IsHidden = (name) => /^(let|const|other)$/.test(declared(name) ?? '')
    let dependsOnHost = false
    const asModule = this.isolated(build, (name) => {
      dependsOnHost ||= isLexical(name)
      return !!declared(name)
    })
    const root = globalObjectIn(top) ?? 'globalThis'
    // What a classic script declares is global. Only `this` tells whether it runs as one.
    const code = dependsOnHost
      ? `this === ${root} ? ${this.isolated(build, () => false)} : ${asModule}`
      : asModule
    const name = nameFor(code)
    const symbol = `.Symbol.for("${name}")`
    const descriptor = `{ configurable: true, value: ${code} }`
    this.statements.set(
      name,
      `;${root}.Object.defineProperty(${root}, ${root}${symbol}, ${descriptor}); `,
    )
    return (at) => {
      const here = globalObjectIn(at?.scope ?? top) ?? 'globalThis'
      return `${at && here[0] === '(' ? semicolonBefore(at) : ''}${here}[${here}${symbol}]`
    }
  }

  /** As strict code, in which the built-ins mean what they should whatever the module declares. */
  private isolated(build: (isHidden: IsHidden) => string, isHidden: IsHidden): string {
    const { top, declared } = this.module
    const code = build((name) => name !== 'globalThis' && isHidden(name))
    const taken = [...new Set(code.match(BUILT_INS))].filter((name) => declared(name))
    const builtIns = taken.length ? `const { ${taken.join(', ')} } = globalThis; ` : ''
    const [parameter, root] = lookUp(top, 'globalThis')
      ? ['globalThis', globalObjectIn(top) ?? 'window']
      : ['', '']
    return `(function (${parameter}) { "use strict"; ${builtIns}return ${code} })(${root})`
  }
}

/** Scripts may be joined into one, so a name has to differ wherever its value does. */
function nameFor(code: string): string {
  return `fnspec_${keyOf({ kind: '', parameters: '', body: code }).slice(0, 10)}`
}
