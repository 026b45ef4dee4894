import { OWN_SUFFIX } from '@fnspec/core'
import type { Range } from '@fnspec/text'
import ts from 'typescript'
import {
  CompletionItemKind as Kind,
  CompletionItemTag,
  type ClientCapabilities,
  type CompletionItem,
  type CompletionList,
  type MarkupKind,
} from 'vscode-languageserver/node'
import type { Cursor } from '../cursor.ts'
import { rangeOf } from '../ranges.ts'
import { PLAIN, StringWriter } from '../string-writer.ts'
import { declarationOf, markupOf } from '../typescript/markdown.ts'

export const TRIGGERS: ts.CompletionsTriggerCharacter[] = ['.', "'", '"', '/']

/** Any other is a variable. */
const KINDS: Readonly<Record<string, Kind>> = {
  keyword: Kind.Keyword,
  const: Kind.Constant,
  function: Kind.Function,
  'local function': Kind.Function,
  method: Kind.Method,
  property: Kind.Property,
  getter: Kind.Property,
  setter: Kind.Property,
  class: Kind.Class,
  'local class': Kind.Class,
  interface: Kind.Interface,
  type: Kind.Interface,
  enum: Kind.Enum,
  module: Kind.Module,
  'external module name': Kind.Module,
  directory: Kind.Folder,
  script: Kind.File,
  string: Kind.Value,
}

export class Completions {
  private readonly takesDefaultRange: boolean
  private readonly formats: MarkupKind[] | undefined
  private latest: Cursor | undefined

  constructor({ textDocument }: ClientCapabilities) {
    const defaults = textDocument?.completion?.completionList?.itemDefaults
    this.formats = textDocument?.completion?.completionItem?.documentationFormat
    this.takesDefaultRange = !!defaults?.includes('editRange')
  }

  at(cursor: Cursor, trigger: string | undefined): CompletionList | undefined {
    const writer = new StringWriter(cursor.draft, cursor.sketch)
    const found = entriesAt(cursor, trigger, writer)
    if (!found) return undefined
    this.latest = cursor

    // An editor's own idea of a word would take in the `n` of `\n`, so each item has a range.
    const word = typedRangeOf(wordAt(cursor, found), cursor)
    if (!word) return undefined
    const editRange = rangeOf({ source: cursor.draft.typed, ...word })
    const { takesDefaultRange } = this

    const items = found.entries.flatMap((entry): CompletionItem | [] => {
      const { name, kind, kindModifiers, sortText, insertText = name, replacementSpan } = entry
      if (name.includes(OWN_SUFFIX) || (!found.isMemberCompletion && isOutOfReach(entry, cursor))) {
        return []
      }
      const item: CompletionItem = { label: name, kind: KINDS[kind] ?? Kind.Variable, sortText }
      if (kindModifiers?.includes('deprecated')) item.tags = [CompletionItemTag.Deprecated]
      if (!replacementSpan && insertText === name && PLAIN.test(name)) {
        if (!takesDefaultRange) item.textEdit = { range: editRange, newText: name }
        return item
      }

      const range = replacementSpan ? typedRangeOf(replacementSpan, cursor) : word
      if (!range) return []
      const [textEdit, ...additionalTextEdits] = writer.write(insertText, range)
      if (!textEdit) return []
      // An editor filters by all that the item replaces, which may begin with the dot.
      const lead = cursor.draft.typed.text.slice(range.start, word.start)
      const filterText = lead + (writer.literal.encode(name) ?? name)
      return { ...item, filterText, textEdit, additionalTextEdits }
    })
    return { isIncomplete: false, items, ...(takesDefaultRange && { itemDefaults: { editRange } }) }
  }

  /** Adds the type and the docstring to an item of the latest list. */
  explain(item: CompletionItem): CompletionItem {
    const cursor = this.latest
    const details = cursor?.language.getCompletionEntryDetails(
      cursor.path,
      cursor.offset,
      item.label,
      undefined,
      undefined,
      { includeCompletionsWithInsertText: true },
      undefined,
    )
    if (!details) return item
    return {
      ...item,
      detail: declarationOf(details.displayParts),
      documentation: markupOf(this.formats, details),
    }
  }
}

/** A body may use the types of the module around its macro call, but not the values. */
function isOutOfReach({ name, kind }: ts.CompletionEntry, { sketch }: Cursor): boolean {
  if (!('family' in sketch) || !sketch.collection.shared.surroundings.isBound(name)) return false
  const { bindings, template } = sketch.family[0]!
  const own = [template.code.text, ...template.spec.args].flatMap(({ value }) =>
    value.split(/[^\w$]/),
  )
  return !/class|enum|string/.test(kind) && !bindings.has(name) && !own.includes(name)
}

function entriesAt(
  { language, path, offset }: Cursor,
  trigger: string | undefined,
  writer: StringWriter,
): ts.CompletionInfo | undefined {
  const ask = (quotePreference: 'single' | 'double'): ts.CompletionInfo | undefined =>
    language.getCompletionsAtPosition(path, offset, {
      triggerCharacter: TRIGGERS.find((one) => one === trigger),
      includeCompletionsWithInsertText: true,
      quotePreference,
    })
  const found = ask('single')
  const hasQuotes = found?.entries.some(({ insertText }) => insertText?.includes("'"))
  return hasQuotes && writer.literal.quote === "'" ? ask('double') : found
}

/** The inside of a string, or the part of a name that stands before the cursor. */
function wordAt({ code, offset }: Cursor, found: ts.CompletionInfo): ts.TextSpan {
  const isInString = found.entries[0]?.kind === ts.ScriptElementKind.string
  if (isInString && found.optionalReplacementSpan) return found.optionalReplacementSpan
  const { length } = /[\p{ID_Continue}$#]*$/u.exec(
    code.slice(Math.max(offset - 200, 0), offset),
  )![0]
  return { start: offset - length, length }
}

/** Gives nothing for a range that doesn't lie on the cursor's line, where an item has to. */
function typedRangeOf({ start, length }: ts.TextSpan, cursor: Cursor): Range | undefined {
  const { draft, offset } = cursor
  const at = draft.typedOffsetOf(draft.mark)
  const end = start + length
  const range = {
    start: start < offset ? cursor.typedSpanOf({ start, length: offset - start })!.start : at,
    end: end > offset ? cursor.typedSpanOf({ start: offset, length: end - offset })!.end : at,
  }
  const isAround = range.start <= at && at <= range.end
  return isAround && !/[\r\n]/.test(draft.typed.text.slice(range.start, range.end))
    ? range
    : undefined
}
