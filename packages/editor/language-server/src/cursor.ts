import { dirname } from 'node:path'
import type { Driver } from '@fnspec/compiler'
import {
  NO_SURROUNDINGS,
  argumentsOfCalls,
  readData,
  sketch,
  type Arguments,
  type Context,
  type Sketch,
} from '@fnspec/core'
import { isSpecFile, realPathOf } from '@fnspec/project'
import { replaceAll, type Range, type Text } from '@fnspec/text'
import { addModules, type Modules } from '@fnspec/typecheck'
import type ts from 'typescript'
import type { Position } from 'vscode-languageserver/node'
import { attemptsAt } from './draft/attempts.ts'
import { Draft, MARK } from './draft/draft.ts'
import { spanOf, type Span } from './spans.ts'
import { inFolder, type TypeService } from './typescript/service.ts'
import type { Workspace } from './workspace/workspace.ts'

const PREFIX = '.fnspec-cursor-'

/** A place in a spec's code, and the same place in a module that TypeScript is shown. */
export class Cursor {
  readonly sketch: Sketch
  readonly path: string
  readonly offset: number
  private readonly modules: Map<string, Text>

  constructor(
    readonly draft: Draft,
    owner: string,
    found: Sketch,
    private readonly service: TypeService,
  ) {
    this.sketch = found
    const marked = modulesFor(found, owner, draft.file)
    const [path, module] = [...marked][0]!
    this.path = path
    this.offset = module.value.slice(0, module.value.lastIndexOf(MARK)).replaceAll(MARK, '').length
    this.modules = new Map(Array.from(marked, ([name, text]) => [name, withoutMarks(text)]))
  }

  /** The service, showing this cursor's module in place of the last one's. */
  get language(): ts.LanguageService {
    this.service.show(PREFIX, this.modules)
    return this.service.language
  }

  get code(): string {
    return this.modules.get(this.path)!.value
  }

  /** Where the user typed a part of one of our modules. Gives nothing for any other file. */
  typedSpanOf({ start, length }: ts.TextSpan, path: string = this.path): Span | undefined {
    const module = this.modules.get(path)
    return module && this.draft.asTyped(spanOf(module, start, length))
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

function sketchIn(owner: string, draft: Draft, workspace: Workspace): Sketch | undefined {
  const read = (file: string): string | Uint8Array =>
    realPathOf(file) === realPathOf(draft.file) ? draft.text : workspace.files.read(file)
  const text = owner === draft.file ? draft.text : workspace.files.textOf(owner)
  const search = (driver: Driver): Sketch | undefined => {
    const context = driver.contextFor(owner)
    for (const { data, surroundings } of specsIn(owner, text, context)) {
      const found = sketch(data, context, surroundings, MARK)
      if (found) return found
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

function specsIn(owner: string, text: string, context: Context): Iterable<Arguments> {
  if (!isSpecFile(owner)) return argumentsOfCalls({ name: owner, text }, context)
  const data = readData(text, owner, { role: 'specs' }, context)
  return data ? [{ data, surroundings: NO_SURROUNDINGS }] : []
}

/** The one with the mark comes first. They stand beside the spec, so that its paths mean the same. */
function modulesFor(found: Sketch, owner: string, file: string): Map<string, Text> {
  if ('declaration' in found) {
    return inFolder(dirname(file), [[`${PREFIX}import.mts`, found.declaration]])
  }
  const folder = dirname(owner)
  const modules: Modules = { checked: new Map(), declarations: new Map() }
  addModules(modules, { file: owner, collection: found.collection }, [found.family], folder, PREFIX)
  return inFolder(folder, [...modules.checked, ...modules.declarations])
}

function withoutMarks(text: Text): Text {
  return replaceAll(text, new RegExp(MARK, 'g'), () => '')
}
