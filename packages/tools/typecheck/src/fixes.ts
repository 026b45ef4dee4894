// The edits of `fnspec check --fix`. They only add types, so none can change what a function does.

import {
  OWN_SUFFIX,
  codeOf,
  hasDocuments,
  importsOf,
  respell,
  signatureTypeOf,
  untypedParameters,
  type AnalysedCall,
  type HostModule,
  type Import,
  type Spec,
  type SpecFunction,
} from '@fnspec/core'
import { insertKey } from '@fnspec/layout'
import { importedName, propertyKey } from '@fnspec/syntax'
import { rangesOf, type Place } from '@fnspec/text'
import type { TypedFinding } from './findings.ts'
import type { Program } from './program.ts'
import { isCheckable, type Part, type Subject } from './subjects.ts'
import { countAny, hasTypeArgument, isInferred } from './untyped.ts'

/** A text to put in at a place. */
export interface Fix {
  readonly place: Place
  readonly text: string
}

const NEEDS_IMPORT_TYPE = 1484
/** Beyond this, a type argument would be a second copy of a table. */
const MOST_MEMBERS = 20

/** Only for the file itself: what it names, or a builder returns, is not its author's to edit. */
export function fixesOf(
  subject: Subject,
  findings: readonly TypedFinding[],
  program: Program | undefined,
): Fix[] {
  const parts = program ? subject.parts.filter(isCheckable) : []
  return [
    ...languageFixes(subject, findings),
    ...findings
      .filter(({ typed }) => typed?.error.code === NEEDS_IMPORT_TYPE)
      .map(({ given }) => ({ place: given, text: 'type ' })),
    ...parts.flatMap((part) => resultFixes(part, findings, program!)),
    ...parts.flatMap((part) => typeArgumentFixes(part, program!)),
  ].filter(({ place: { source } }) => source.name === subject.file && !source.call)
}

function languageFixes({ collections }: Subject, findings: readonly TypedFinding[]): Fix[] {
  const typed = findings.filter(({ diagnostic }) => diagnostic.code === 'typescript-in-javascript')
  const specs = collections.flatMap(({ leftOut }) => leftOut).filter((spec) => hasAny(spec, typed))
  const byKey = new Map(specs.map((spec) => [spec.codeKeyPlace, spec]))
  return Array.from(byKey.values(), (spec) => keyFix(spec, 'language', 'ts'))
}

/** The pieces of a rule share one place for the key, as do specs that merge one object. They have to agree. */
function resultFixes(part: Part, findings: readonly TypedFinding[], program: Program): Fix[] {
  const errors = findings.filter(({ diagnostic }) => diagnostic.code === 'type-error')
  const offsets = new Map(part.module.functions.map(({ fn, offset }) => [fn.template, offset]))
  const byKey = new Map<Place | undefined, { spec: Spec; type: string | undefined }>()
  for (const collection of part.collections) {
    const isTyped = hasTypeArgument(collection, part)
    const imports = importsOf(collection)
    for (const template of new Set(collection.functions.map((fn) => fn.template))) {
      const { spec, returns } = template
      const offset = isTyped || returns || hasAny(spec, errors) ? undefined : offsets.get(template)
      const type =
        offset === undefined
          ? undefined
          : writable(program.typeAt(part.path, offset, 'result'), imports)
      const other = byKey.get(spec.codeKeyPlace)
      byKey.set(spec.codeKeyPlace, { spec, type: !other || other.type === type ? type : undefined })
    }
  }
  const results = [...byKey.values()]
  // What is merged into other specs would hand its type to those that get none.
  const isComplete = results.every(({ spec, type }) => type ?? spec.returns)
  return results.flatMap(({ spec, type }) =>
    type && (isComplete || !mayBeMerged(spec, part)) ? keyFix(spec, 'returns', type) : [],
  )
}

/** It has an anchor in YAML, or stands in a constant outside of the macro calls. */
function mayBeMerged({ objectPlace: { source, offset } }: Spec, { calls }: Part): boolean {
  if (source.format) {
    return (
      /&\S+\s*$/.test(source.text.slice(Math.max(offset - 200, 0), offset)) ||
      source.text[offset] === '&'
    )
  }
  return !calls.some(({ site: { path } }) => path.node.start < offset && offset < path.node.end)
}

/** Writing down an `any` would only hide it. */
function writable(type: string, imports: readonly Import[]): string | undefined {
  if (countAny(type) || type.includes('.check')) return undefined
  // TypeScript may have taken a name from what another function imports.
  const byPlace = new RegExp(`([\\w$]+)\\${OWN_SUFFIX}\\d+`, 'g')
  return type.replace(byPlace, (all, name: string) => {
    const entry = imports.find(({ local }) => local === name)
    return entry ? inlineImport(entry) : all
  })
}

function typeArgumentFixes(part: Part, program: Program): Fix[] {
  const { host } = part
  if (!host) return []
  return [...part.module.inferred!.keys()].flatMap((call) => {
    const { functions } = call.collection
    const lacksTypes = functions.some((fn) => !fn.template.returns || untypedParameters(fn).length)
    if (hasDocuments(call.collection) || lacksTypes || functions.length > MOST_MEMBERS) return []
    if (isInferred(call, part, program)) return []
    const place = { source: host.source, offset: call.site.path.node.callee.end }
    return { place, text: `<${typeOfCall(call, host)}>` }
  })
}

function typeOfCall({ site, collection }: AnalysedCall, host: HostModule): string {
  const typeOf = (fn: SpecFunction): string =>
    respell(signatureTypeOf(fn, ' =>'), fn, collection, (name, meaning) =>
      'from' in meaning && !isImportedBy(host, meaning) ? inlineImport(meaning) : name,
    )
  const members = collection.functions.map((fn) => `${propertyKey(fn.name)}: ${typeOf(fn)}`)
  return site.macro === 'generateFunction'
    ? typeOf(collection.functions[0]!)
    : `{ ${members.join('; ')} }`
}

function isImportedBy({ program }: HostModule, { from, imported, local }: Import): boolean {
  return program.body.some(
    (node) =>
      node.type === 'ImportDeclaration' &&
      node.source.value === from.specifier &&
      node.specifiers.some((one) => one.local.name === local && importedName(one) === imported),
  )
}

function inlineImport({ from, imported }: Import): string {
  return `import('${from.specifier}')${imported === '*' ? '' : `.${imported}`}`
}

function hasAny(spec: Spec, findings: readonly TypedFinding[]): boolean {
  const ranges = findings.length ? [...rangesOf(codeOf(spec))] : []
  return findings.some(({ given }) =>
    ranges.some(
      ([source, start, end]) =>
        given.source === source && start <= given.offset && given.offset <= end,
    ),
  )
}

function keyFix({ codeKeyPlace, objectPlace }: Spec, key: string, value: string): Fix {
  const { source, offset } = codeKeyPlace!
  const isBlock = source.format === 'yaml' && source.text[objectPlace.offset] !== '{'
  const { start, text } = insertKey(
    source.text,
    offset,
    key,
    value,
    isBlock ? 'block' : (source.format ?? 'script'),
  )
  return { place: { source, offset: start }, text }
}
