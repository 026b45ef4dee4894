// All the mentions of the name at a place: those of its meaning, and of each that shares one with that.

import { holdersIn, type Holder, type Span } from '@fnspec/embedded'
import { realPathOf } from '@fnspec/project'
import { lineStartsOf, textOf, unescape, type Source } from '@fnspec/text'
import type { Position } from 'vscode-languageserver/node'
import type { Workspace } from '../workspace/workspace.ts'
import { doubtAbout } from './doubts.ts'
import { FOREIGN, keyOf, patternOf, type Meaning, type Mention } from './meaning.ts'
import { mentionsInModules } from './modules.ts'
import { meaningsIn } from './specs.ts'

export interface Found {
  readonly name: string
  /** The one at the place that was asked for. */
  readonly given: Mention
  readonly mentions: readonly Mention[]
  readonly meanings: readonly Meaning[]
  /** Why there may be more mentions, or these can't be changed. */
  readonly obstacle: string | undefined
}

const WORD = /(?:\\[nrt])?(?:[\p{ID_Continue}$]|\\u[\da-fA-F]{4})+/gu

/** Gives nothing if no spec declares what stands there. Without `isWide`, only the declarations are sure to be found. */
export async function findName(
  workspace: Workspace,
  file: string,
  { line, character }: Position,
  isWide: boolean,
): Promise<Found | undefined> {
  const source = workspace.files.sourceOf(file)
  const lineStart = lineStartsOf(source)[line] ?? source.text.length
  const isMarked = !line && workspace.files.unsavedTextOf(file)?.startsWith('\uFEFF')
  const offset = lineStart + character - Number(!!isMarked)
  const word = [...source.text.slice(lineStart, offset + 500).matchAll(WORD)].find(
    ({ index, 0: { length } }) =>
      lineStart + index <= offset && offset <= lineStart + index + length,
  )
  if (!word) return undefined
  const start = lineStart + word.index + (/^\\[nrt]/.test(word[0]) ? 2 : 0)
  const span = { source, start, end: lineStart + word.index + word[0].length }
  return new Search(workspace, unescape(textOf(source, start, span.end)).value, span).run(isWide)
}

class Search {
  /** By the keys of their mentions. */
  private readonly meanings = new Map<string, Set<Meaning>>()
  /** By the real paths of their files. */
  private readonly holders = new Map<string, Holder[]>()
  private listing: Promise<Source[]> | undefined

  constructor(
    private readonly workspace: Workspace,
    private readonly name: string,
    private readonly start: Span,
  ) {}

  async run(isWide: boolean): Promise<Found | undefined> {
    const { name, start } = this
    const kinds = (await this.closure()).map(({ kind }) => kind)
    const mayBeImported = !kinds.length || kinds.includes('function') || kinds.includes('import')
    const unresolved = mayBeImported ? await this.addModules(isWide) : []
    const meanings = await this.closure()
    if (!meanings.length) return undefined

    const mentions = new Map<string, Mention>()
    for (const mention of meanings.flatMap((one) => one.mentions)) {
      const known = mentions.get(keyOf(mention))
      const isDeclaration = known?.isDeclaration || mention.isDeclaration
      mentions.set(keyOf(mention), { ...mention, isDeclaration, only: known?.only ?? mention.only })
    }
    const found = {
      name,
      given: mentions.get(keyOf(start))!,
      mentions: [...mentions.values()],
      meanings,
    }
    const hasFunction = meanings.some(({ kind }) => kind === 'function')
    const obstacle =
      meanings.map((one) => one.obstacle).find((one) => one && !(one === FOREIGN && hasFunction)) ??
      (isWide
        ? await doubtAbout(found, unresolved, this.holders, () => this.mentioning())
        : undefined)
    return { ...found, obstacle }
  }

  /** Adds where modules mention the functions of this name. Gives the places that TypeScript could not follow. */
  private async addModules(isWide: boolean): Promise<Span[]> {
    const { workspace, start } = this
    const all = await workspace.ownersAround(start.source.name)
    const owners = all.filter((one) => this.isIn(one))
    // The name of a family's function stands in no spec.
    const families = all.filter(({ text }) => /\beach\b/.test(text))
    for (const owner of [...owners, ...families]) this.addOwner(owner.name)
    const functions = [...this.meanings.values()].flatMap((set) =>
      [...set].filter(({ kind }) => kind === 'function'),
    )
    if (!functions.length) return []

    const near = [...owners.filter(({ name }) => name !== start.source.name), start.source]
    const sources = isWide ? await this.mentioning() : near
    const { meanings, links, doubts } = mentionsInModules(sources, this.name, workspace)
    const declarations = [
      ...functions.map((one) => one.mentions[0]!),
      ...links.flatMap((one) => one.mentions),
    ]
    const keys = new Set(declarations.map(keyOf))
    this.add([...links, ...meanings.filter(({ mentions }) => keys.has(keyOf(mentions[0]!)))])
    return doubts
  }

  /** A file of rows or of rules may belong to several specs, which are read as the search comes to it. */
  private async closure(): Promise<Meaning[]> {
    const reached = new Set<Meaning>()
    const files = new Set<string>()
    const spans = new Map([[keyOf(this.start), this.start]])
    for (const [key, { source }] of spans) {
      if (!files.has(source.name)) {
        files.add(source.name)
        const owners = await this.workspace.ownersOf(this.workspace.files.pathOf(source.name))
        for (const owner of owners) this.addOwner(owner)
      }
      for (const meaning of this.meanings.get(key) ?? []) {
        if (reached.has(meaning)) continue
        reached.add(meaning)
        for (const mention of meaning.mentions) spans.set(keyOf(mention), mention)
      }
    }
    return [...reached]
  }

  private addOwner(owner: string): void {
    const { workspace, name } = this
    if (this.holders.has(realPathOf(owner))) return
    const { text } = workspace.files.sourceOf(owner)
    let holders: Holder[] = []
    try {
      holders = workspace.compile(owner, (driver) =>
        holdersIn(owner, text, driver.contextFor(owner)),
      )
    } catch {
      // Its own check says why. If it may use the name, that stops a rename.
    }
    this.holders.set(realPathOf(owner), holders)
    this.add(holders.flatMap((holder) => meaningsIn(holder, name)))
  }

  private add(meanings: readonly Meaning[]): void {
    for (const meaning of meanings) {
      for (const key of meaning.mentions.map(keyOf)) {
        this.meanings.set(key, (this.meanings.get(key) ?? new Set()).add(meaning))
      }
    }
  }

  private mentioning(): Promise<Source[]> {
    return (this.listing ??= this.workspace
      .sources(this.start.source.name)
      .then((sources) => sources.filter((one) => this.isIn(one))))
  }

  private isIn({ text }: Source): boolean {
    return text.includes(this.name) && patternOf(this.name).test(text)
  }
}
