// Where modules mention a spec's function. TypeScript says what each name leads to, through any imports.

import { scriptsIn, typeArgumentOf } from '@fnspec/core'
import { spanOfWord, tokenAt, type Span } from '@fnspec/embedded'
import { isSpecFile, toPosix } from '@fnspec/project'
import { TextWriter, isTypedAt, placeAt, textOf, type Source, type Text } from '@fnspec/text'
import { nodeAt, subjectOf, type Part } from '@fnspec/typecheck'
import ts from 'typescript'
import { declarationsOf, placeOf } from '../typescript/origins.ts'
import { hasMethod, isBare, losesTrack, mayBeKey } from '../typescript/roles.ts'
import type { TypeService } from '../typescript/service.ts'
import { isOwner } from '../workspace/owners.ts'
import type { Workspace } from '../workspace/workspace.ts'
import { Meaning, patternOf, type Mention } from './meaning.ts'

export interface Mentions {
  /** Each has the declaration that it leads to as its first mention. Most of those are no spec's. */
  readonly meanings: Meaning[]
  /** Each ties a macro's function to the member of the call's type argument. */
  readonly links: Meaning[]
  /** Where the name may or may not mean a function. */
  readonly doubts: Span[]
}

interface Shown {
  readonly source: Source
  readonly path: string
  readonly module: Text
  readonly part?: Part
}

export function mentionsInModules(
  sources: readonly Source[],
  name: string,
  workspace: Workspace,
): Mentions {
  const byService = new Map<TypeService, Shown[]>()
  for (const source of sources) {
    const service = workspace.searchServiceFor(source.name)
    byService.set(service, [...(byService.get(service) ?? []), ...modulesOf(source, workspace)])
  }
  const found: Mentions = { meanings: [], links: [], doubts: [] }
  for (const [service, list] of byService) {
    service.show(new Map(list.map(({ path, module }) => [path, module])))
    for (const shown of list) search(shown, name, service, found)
  }
  return found
}

function modulesOf(source: Source, workspace: Workspace): Shown[] {
  const { name: file, text } = source
  if (isOwner(file, text)) {
    const { parts = [] } = workspace.compile(file, (driver) => subjectOf(file, driver, text)) ?? {}
    // An import of `a.js` looks for `a.ts` first, and so finds the macros with their types.
    return parts.map((part) => {
      const path = part.path.replace(/\.[cm]?jsx?\.check(?=\.)/, '')
      return { source, path, module: part.module, part }
    })
  }
  const module = new TextWriter()
  for (const { start, end } of scriptsIn(source)) {
    module.append(textOf(source, start, end)).write('\n')
  }
  const isComponent = !/\.[cm]?[jt]sx?$/.test(file)
  return module.value ? [{ source, path: toPosix(file) + (isComponent ? '.ts' : ''), module }] : []
}

function search(
  shown: Shown,
  name: string,
  service: TypeService,
  { meanings, links, doubts }: Mentions,
): void {
  const { source, path, module, part } = shown
  const program = service.language.getProgram()!
  const [tree, checker] = [program.getSourceFile(path)!, program.getTypeChecker()]
  const spanOf = (node: ts.Node): Span => {
    const place = placeOf(node.getSourceFile(), node.getStart(), service)
    return spanOfWord(place, name) ?? tokenAt(place)
  }
  const variables: ts.Identifier[] = []
  const nodes: ts.Node[] = []
  ;(function visit(node: ts.Node): void {
    if (ts.isIdentifier(node) && isBare(node)) variables.push(node)
    const isName = (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && node.text === name
    if (isName && isTypedAt(module, node.getStart())) nodes.push(node)
    node.forEachChild(visit)
  })(tree)

  // The markup of a component is not read, so the names that it sees stay as they are.
  const inMarkup = isSpecFile(source.name) ? [] : outsideOfScripts(source, name)
  const members = inMarkup.filter(({ start }) => source.text[start - 1] === '.')
  if (members.length && variables.some((one) => hasMethod(one, name, checker))) {
    doubts.push(...members)
  }
  // Any other object may have a member of this name, so that matters only where the functions get out of sight.
  let isLost: boolean | undefined
  const mayMeanIt = (node: ts.Node): boolean =>
    ts.isImportOrExportSpecifier(node.parent) ||
    (mayBeKey(node, checker) &&
      (isLost ??= variables.some((one) => losesTrack(one, name, checker))))
  for (const node of nodes) {
    const declarations = declarationsOf(node, checker)
    if (!declarations.length && mayMeanIt(node)) doubts.push(spanOf(node))
    const isLocal = ts.isIdentifier(node) && isBare(node)
    let only: Mention['only'] = ts.isShorthandPropertyAssignment(node.parent) ? 'value' : undefined
    if (inMarkup.length && isLocal) {
      const { parent } = node
      if (!(ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) || parent.propertyName) {
        continue
      }
      only = ts.isImportSpecifier(parent) ? 'import' : 'key'
    }
    for (const declaration of declarations) {
      // The compiler knows the names within a spec better.
      const isSibling =
        isLocal && checker.getSymbolAtLocation(node)?.valueDeclaration === declaration.parent
      if (isSibling) continue
      const renamesLocal = isLocal && !inMarkup.length
      const meaning = new Meaning(
        name,
        'import',
        (other) =>
          renamesLocal &&
          (variables.some(({ text }) => text === other) ||
            (!isSpecFile(source.name) && outsideOfScripts(source, other).length > 0)),
      )
      meaning.mentions.push(spanOf(declaration), { ...spanOf(node), only })
      meanings.push(meaning)
    }
  }

  // What a call with a type argument gives has the members of that type.
  for (const { site, collection } of part?.calls ?? []) {
    const [argument, fn] = [typeArgumentOf(site), collection.shared.siblings.get(name)]
    const tuple = argument && fn && tupleAround(argument.start, shown, tree)
    const member = tuple && checker.getTypeFromTypeNode(tuple.elements[0]!).getProperty(name)
    for (const declaration of member?.declarations ?? []) {
      const meaning = new Meaning(name, 'import', () => false)
      meaning.add(fn!.place)
      const key = ts.getNameOfDeclaration(declaration) ?? declaration
      meaning.add(placeOf(key.getSourceFile(), key.getStart(), service))
      links.push(meaning)
    }
  }
}

/** The module for TypeScript has a call's type argument in brackets. */
function tupleAround(
  offset: number,
  { module }: Shown,
  tree: ts.SourceFile,
): ts.TupleTypeNode | undefined {
  const opening = [...module.value.matchAll(/ = \[/g)].find(
    ({ index }) => !isTypedAt(module, index + 3) && placeAt(module, index + 4).offset === offset,
  )
  const node = opening && nodeAt(tree, opening.index + 3)
  return node && ts.isTupleTypeNode(node) ? node : undefined
}

function outsideOfScripts(source: Source, name: string): Span[] {
  const scripts = scriptsIn(source)
  return [...source.text.matchAll(patternOf(name))]
    .filter(({ index }) => !scripts.some(({ start, end }) => start <= index && index < end))
    .map(({ index }) => ({ source, start: index, end: index + name.length }))
}
