// What ESLint is shown of a spec: a module in which its function stands, and all that it can see is declared.

import { basename } from 'node:path'
import {
  erasuresIn,
  functionAsWritten,
  languageGlobals,
  listedIn,
  providedNames,
  type CompilerOptions,
  type Spec,
  type Template,
  type Written,
} from '@fnspec/core'
import type { Holder } from '@fnspec/embedded'
import { isSpecFile, tsconfigFor } from '@fnspec/project'
import { isBindable, parseFragment, resolveNames } from '@fnspec/syntax'
import { applyEdits, concat, placeAt, type Place, type Text } from '@fnspec/text'

export const BLOCK: RegExp = /^fnspec-(?:code|sloppy)\./
export const SLOPPY_BLOCK = 'fnspec-sloppy.'

export interface Block {
  readonly filename: string
  readonly code: Text
  /** Where the head of the function begins, which the user didn't write. */
  readonly head: number
  /** The types that it leaves out. */
  readonly erased: readonly Place[]
}

/** One spec. The JavaScript counts unless there is TypeScript, and the user's parser can read that. */
export interface Unit {
  readonly spec: Spec
  readonly javascript: Block
  readonly typescript: Block | undefined
}

/** Tells whether the user's parser knows TypeScript. */
const PROBE = 'type fnspec$probe = 0;\n'
const OWNER = 'fnspec$spec'

/** `settings` are the comments of the file that configure ESLint. */
export function unitsIn(
  file: string,
  holder: Holder,
  options: CompilerOptions,
  settings: string,
): Unit[] {
  const { call } = holder
  const isTyped = call
    ? call.module.types === 'typescript' && !/\.[cm]?jsx?$/.test(file)
    : isSpecFile(file) && !!tsconfigFor(file)
  return holder.specs.flatMap((written): Unit | [] => {
    const { spec, template } = written
    if (!template || spec.isRecorded) return []
    const decorators = spec.decorators.map((text) => concat('(', text, '\n)'))
    const parts = [functionAsWritten(spec, template), ...decorators]
    const names = knownNames(written, holder, options).join(', ')
    // They are also read, since the code may only assign to a name of its context.
    const values = `${settings}var ${OWNER}${names && `; let ${names}; [${names}]`};\n`

    function blockOf(ending: 'js' | 'ts', lead: string): Block {
      const erasures = parts.map((part) => (ending === 'js' ? erasuresIn(part) : []))
      // As a method, it may use `this`.
      const [open, close] = [`${OWNER}[0] = `, '\n;\n']
      const shown = parts.flatMap((part, at) => [open, applyEdits(part, erasures[at]!), close])
      return {
        filename: nameBeside(file, spec.sloppy ? SLOPPY_BLOCK : 'fnspec-code.', ending),
        code: concat(lead, ...shown),
        head: lead.length + open.length,
        erased: parts.flatMap((part, at) => erasures[at]!.map(({ start }) => placeAt(part, start))),
      }
    }
    const types = (): string[] => typeNames(template, holder).map((name) => `type ${name} = 0;\n`)
    return {
      spec,
      javascript: blockOf('js', values),
      typescript:
        isTyped || spec.typescript ? blockOf('ts', PROBE + types().join('') + values) : undefined,
    }
  })
}

/** ESLint joins this to the file's path and a number. Beside the file, the same patterns apply as to that. */
export function nameBeside(file: string, prefix: string, ending: string): string {
  return `/../../${prefix}${basename(file).replace(/(?:\.fnspec)?\.\w+$/, '')}.${ending}`
}

/** Only those that the code uses, since no local should be said to hide the others. */
function knownNames(
  { spec, template, family }: Written,
  { collection }: Holder,
  options: CompilerOptions,
): string[] {
  const { code, decorators, columns = [] } = template!
  const { frame, lowered } = code
  const given = new Set([
    ...(family[0] ? providedNames(family[0], collection.shared, options) : []),
    ...columns,
    ...listedIn(frame).map(({ name }) => name),
    frame?.result?.name,
  ])
  const isOpen = (name: string): boolean =>
    (spec.context === true || !!lowered?.tentativeNames.has(name)) &&
    !languageGlobals().includes(name)
  const free = [code, ...decorators].flatMap(({ original }) => {
    const { node } = parseFragment(original, { typescript: false, strict: false })
    return resolveNames(node!).references.flatMap((use) => (use.variable ? [] : use.node.name))
  })
  const known = free.filter((name) => isBindable(name) && (given.has(name) || isOpen(name)))
  // A method can call itself by its key.
  const { ownName } = template!.spec
  return [...new Set([...known, ...(ownName?.isKey ? [ownName.name] : [])])]
}

/** Any import may be a type, and so may what the module around a macro declares. */
function typeNames({ imports }: Template, { collection, call }: Holder): string[] {
  const declared = (call?.module.program.body ?? []).flatMap((statement): string[] => {
    if (statement.type === 'ImportDeclaration') {
      return statement.specifiers.map(({ local }) => local.name)
    }
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    const id = node && 'id' in node && node.type !== 'FunctionDeclaration' ? node.id : undefined
    return id?.type === 'Identifier' ? [id.name] : []
  })
  const imported = [imports, collection.shared.imports].flatMap(({ byName }) => [...byName.keys()])
  return [...new Set([...declared, ...imported])].filter((name) => /^\p{Lu}/u.test(name))
}
