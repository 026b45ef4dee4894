import { existsSync } from 'node:fs'
import { normalize } from 'node:path'
import { Declarations } from '@fnspec/compiler'
import { emitDeclarations, hasDocuments } from '@fnspec/core'
import {
  DECLARATIONS,
  isFile,
  isInstalled,
  isLeftOver,
  realPathOf,
  specFileOf,
} from '@fnspec/project'
import { stringLiteral } from '@fnspec/syntax'
import { unplaced, type Text } from '@fnspec/text'
import { checkedPathOf, type Subject } from './subjects.ts'

const STANDS_FOR_SPEC = /^(.*\.fnspec\.(?:json|ya?ml))(\.check)?\.ts$/
/** For a spec that says nothing of its exports. Its own errors are reported instead. */
const ANYTHING = unplaced('declare const anything: any;\nexport = anything;\n')

/**
 * What TypeScript reads in place of the disk. When it looks for the declarations of a spec file, by
 * whatever way, it finds a module that is made from the spec as that is now.
 */
export class Overlay {
  /** The modules that are being checked, by their paths. */
  shown: ReadonlyMap<string, Text> = new Map()
  /** The paths that TypeScript has read or looked for. */
  readonly asked: Set<string> = new Set()
  private readonly declarations = new Declarations(() => ({}))

  /** `subjectOf` gives nothing for a spec file that the options exclude. */
  constructor(private readonly subjectOf: (specFile: string) => Subject | undefined) {}

  /** Nothing leaves it to the disk. */
  has(path: string): boolean | undefined {
    const text = this.read(path)
    return text === undefined ? undefined : text !== null
  }

  /** `null` if there is to be no such file, and `undefined` to leave it to the disk. */
  read(path: string): Text | null | undefined {
    this.asked.add(path)
    if (this.shown.has(path) || !path.includes('.fnspec.')) return this.shown.get(path)
    const isDeclaration = DECLARATIONS.test(path)
    const [, name, isChecked] = isDeclaration
      ? [path, specFileOf(path)]
      : (STANDS_FOR_SPEC.exec(path) ?? [])
    if (name === undefined) return undefined

    const file = normalize(name)
    // What a library publishes is not ours to replace.
    if (!isFile(file) && !this.shown.has(checkedPathOf(file))) {
      const isStale = isDeclaration && isLeftOver(path) && !isInstalled(realPathOf(path))
      return isStale ? null : undefined
    }
    if (existsSync(path) && (!isDeclaration || isInstalled(realPathOf(file)))) return undefined

    const subject = this.subjectOf(file)
    if (!subject) return null
    const [collection] = subject.collections
    const [part] = subject.parts
    if (!collection || !part) return ANYTHING
    if (isChecked) return part.module

    const nodeResolution = isDeclaration && this.declarations.hasNodeResolution(file)
    if (hasDocuments(collection) && subject.driver.report.errorCount) return ANYTHING
    if (
      hasDocuments(collection) ||
      (nodeResolution && collection.isSingle && collection.functions[0])
    ) {
      return emitDeclarations(collection, { nodeResolution })
    }
    const source = stringLiteral(part.path.replace(/\.ts$/, '.js'))
    const [only] = collection.isSingle ? collection.shared.siblings.keys() : []
    const main = only
      ? `export { ${only} as default } from ${source};`
      : `import * as functions from ${source};\nexport default functions;`
    return unplaced(`export * from ${source};\n${main}\n`)
  }
}
