import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { Driver, readBytes } from '@fnspec/compiler'
import { formatOf, type Finding } from '@fnspec/core'
import { Literals, holdersIn } from '@fnspec/embedded'
import { Configuration, MODULES, isSpecFile, mayHoldMacro, ownManifest } from '@fnspec/project'
import { placeAt, type Source } from '@fnspec/text'
import { nameBeside, unitsIn, type Unit } from './blocks.ts'
import { Directives } from './directives.ts'
import type { Owner } from './documents.ts'
import type { Message, Processor } from './interface.ts'
import { rangeOf, translate } from './messages.ts'

/** What is kept of a file while ESLint lints its blocks. */
interface Linted {
  readonly units: readonly Unit[]
  /** Why some code can't be linted. */
  readonly faults: readonly Finding[]
  readonly directives: Directives
  readonly literals: Literals | undefined
}

/** A module stays what it is. A file of data is linted only if the user's configuration has a language for it. */
const ITSELF: Processor = {
  supportsAutofix: true,
  preprocess: (text, file) => [
    MODULES.test(file)
      ? text
      : { text, filename: nameBeside(file, 'fnspec-data.', extname(file).slice(1)) },
  ],
  postprocess: (lists) => lists.flat(),
}

/** Adds the code of a file's specs to the blocks of `outer`. */
export function processorFor(
  outer: Processor = ITSELF,
  documents?: ReadonlyMap<string, readonly Owner[]>,
): Processor {
  const pending = new Map<string, Linted>()
  return {
    meta: { name: 'fnspec', version: ownManifest().version! },
    supportsAutofix: outer.supportsAutofix === true,
    preprocess(text, file) {
      const linted = examine(file, text.replace(/^\uFEFF/, ''), documents?.get(file))
      if (linted) pending.set(file, linted)
      else pending.delete(file)
      const blocks = (linted?.units ?? []).flatMap((unit) => [
        unit.javascript,
        unit.typescript ?? [],
      ])
      return [
        ...outer.preprocess(text, file),
        ...blocks.flat().map(({ code, filename }) => ({ text: code.value, filename })),
      ]
    },
    postprocess(lists: Message[][], file) {
      const linted = pending.get(file)
      pending.delete(file)
      if (!linted) return outer.postprocess(lists, file)
      const { units, faults, directives, literals } = linted
      const rest = [...lists]
      const found = units.toReversed().flatMap(({ spec, javascript, typescript }) => {
        const [typed, plain] = [typescript && rest.pop()!, rest.pop()!]
        // Only a parser of TypeScript gets past the first line, and it refuses some sloppy code.
        const fault = typed?.find(({ fatal }) => fatal)
        const isRead = typed && (!fault || (fault.line > 1 && plain.some(({ fatal }) => fatal)))
        return isRead
          ? translate(typed, typescript!, spec, file, literals)
          : translate(plain, javascript, spec, file, literals)
      })
      const own = [...found.map((message) => directives.apply(message)), ...faults.map(messageOf)]
      // Two specs may share a string.
      const distinct = new Map(own.map((one) => [`${one.line}:${one.column}:${one.message}`, one]))
      const others = outer.postprocess(rest, file).filter((one) => !directives.refutes(one))
      return [...others, ...distinct.values()].toSorted(
        (a, b) => a.line - b.line || a.column - b.column,
      )
    },
  }
}

/** With `owners`, the file is a document of theirs. */
function examine(file: string, text: string, owners?: readonly Owner[]): Linted | undefined {
  const isModule = MODULES.test(file)
  if (!owners && !(isModule ? mayHoldMacro(text) : isSpecFile(file))) return undefined
  const configuration = new Configuration()
  if (!owners && !configuration.accepts(file)) return undefined
  const source: Source = { name: file, text, format: isModule ? undefined : formatOf(file, true) }
  const literals = new Literals(source)
  const directives = new Directives(source, (offset) => literals.has(offset))
  const driver = new Driver(configuration, (one) => (one === file ? text : readBytes(one)))

  let hasUnread = false
  const units = (owners ?? [{ file, member: null }]).flatMap(({ file: owner, member }) => {
    const context = { ...driver.contextFor(owner), member }
    const holders = holdersIn(owner, owners ? readFileSync(owner, 'utf8') : text, context)
    // A module that doesn't parse is for ESLint's own parser to report.
    hasUnread ||= !isModule && holders.every(({ specs }) => !specs.length)
    hasUnread ||= holders.some(({ specs }) => specs.some(({ template }) => !template))
    return holders
      .map((holder) => ({ ...holder, specs: holder.specs.filter(({ spec }) => isIn(spec)) }))
      .flatMap((holder) => unitsIn(owner, holder, context.options, directives.settings))
  })
  function isIn({ isPiece, name }: Unit['spec']): boolean {
    return owners ? !!isPiece && placeAt(name!, 0).source.name === file : !isPiece
  }
  const faults = driver.report.findings.filter(
    ({ diagnostic }) => hasUnread && diagnostic.severity === 'error' && diagnostic.file === file,
  )
  return { units, faults, directives, literals: owners ? undefined : literals }
}

function messageOf({ diagnostic: { message, code }, place }: Finding): Message {
  return {
    ruleId: null,
    fatal: true,
    severity: 2,
    message: `${message} [${code}]`,
    ...rangeOf(place),
  }
}
