import type { Driver } from '@fnspec/compiler'
import {
  emitCheckable,
  emitCheckableHost,
  sketch,
  type Arguments,
  type Checkable,
  type Sketch,
  type SpecFunction,
} from '@fnspec/core'
import { argumentsIn, spanOf, type Span } from '@fnspec/embedded'
import { realPathOf } from '@fnspec/project'
import { hasPlace, replaceAll, type Range, type Text } from '@fnspec/text'
import { checkedPathOf, rebaseFor } from '@fnspec/typecheck'
import type ts from 'typescript'
import type { Position } from 'vscode-languageserver/node'
import { attemptsAt } from './draft/attempts.ts'
import { Draft, MARK } from './draft/draft.ts'
import type { TypeService } from './typescript/service.ts'
import type { Workspace } from './workspace/workspace.ts'

/** A sketch, with the macro call that it is of. */
type Found = Sketch & Pick<Arguments, 'call'>

/** A place in a spec's code, and the same place in a module that TypeScript is shown. */
export class Cursor {
  readonly sketch: Sketch
  readonly path: string
  readonly offset: number
  private readonly modules: Map<string, Text>

  constructor(
    readonly draft: Draft,
    owner: string,
    found: Found,
    readonly service: TypeService,
  ) {
    this.sketch = found
    const { path, module, mark } = moduleFor(found, owner, draft.file)
    this.path = path
    this.offset = module.value.slice(0, mark).replaceAll(MARK, '').length
    this.modules = new Map([[path, replaceAll(module, new RegExp(MARK, 'g'), () => '')]])
  }

  /** The service, showing this cursor's module in place of the last one's. */
  get language(): ts.LanguageService {
    return this.service.show(this.modules).language
  }

  get code(): string {
    return this.modules.get(this.path)!.value
  }

  /** Where the user typed a part of one of our modules. Gives nothing for any other file. */
  typedSpanOf({ start, length }: ts.TextSpan, path: string = this.path): Span | undefined {
    const module = this.modules.get(path) ?? this.service.overlay.read(path)
    return module && hasPlace(module)
      ? this.draft.asTyped(spanOf(module, start, length))
      : undefined
  }
}

export async function cursorAt(
  workspace: Workspace,
  file: string,
  position: Position,
): Promise<Cursor | undefined> {
  const offset = workspace.files.open.get(file)?.offsetAt(position)
  return offset === undefined
    ? undefined
    : cursorOver(workspace, file, { start: offset, end: offset })
}

/** A cursor in place of a range. Gives nothing if that is in no code. */
export async function cursorOver(
  workspace: Workspace,
  file: string,
  range: Range,
): Promise<Cursor | undefined> {
  const marked = Draft.marked(file, workspace.files.textOf(file), range)
  const owners = await workspace.ownersOf(file)
  for (const draft of owners.length ? attemptsAt(marked) : []) {
    for (const owner of owners) {
      const found = sketchIn(owner, draft, workspace)
      if (found) return new Cursor(draft, owner, found, workspace.serviceFor(owner))
    }
  }
  return undefined
}

function sketchIn(owner: string, draft: Draft, workspace: Workspace): Found | undefined {
  const read = (file: string): string | Uint8Array =>
    realPathOf(file) === realPathOf(draft.file) ? draft.text : workspace.files.read(file)
  const text = owner === draft.file ? draft.text : workspace.files.textOf(owner)
  const search = (driver: Driver): Found | undefined => {
    const context = driver.contextFor(owner)
    for (const { data, surroundings, call } of argumentsIn(owner, text, context)) {
      const found = sketch(data, context, surroundings, MARK)
      if (found) return { ...found, call }
    }
    return undefined
  }
  try {
    return workspace.compile(owner, search, read)
  } catch (error) {
    // For the editor's log. It would show a failed request at each key, and the diagnostics say why.
    console.error(error)
    return undefined
  }
}

function moduleFor(
  found: Found,
  owner: string,
  file: string,
): { path: string; module: Text; mark: number } {
  if ('declaration' in found) {
    const module = found.declaration
    return { path: checkedPathOf(`${file}.import`), module, mark: module.value.indexOf(MARK) }
  }
  const { collection, family, call } = found
  const setting = { rebase: rebaseFor(owner), focus: family }
  const module = call
    ? emitCheckableHost(call.module, [{ site: call.site, collection }], setting)
    : emitCheckable(collection, setting)
  return { path: checkedPathOf(owner, call?.module), module, mark: markIn(module, family[0]!) }
}

/** The function also stands among its siblings, where its signature may have the mark too. */
function markIn({ value, regions }: Checkable, { template }: SpecFunction): number {
  const isMarked = ({ start, end }: Range): boolean => value.slice(start, end).includes(MARK)
  const region = regions.findLast((one) => one.template === template && isMarked(one))!
  return value.indexOf(MARK, region.start)
}
