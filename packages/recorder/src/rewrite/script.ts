import type { Driver } from '@fnspec/compiler'
import { isInstalled, packageOf, realPathOf, type Package } from '@fnspec/project'
import type { t } from '@fnspec/syntax'
import type { Edit, Source } from '@fnspec/text'
import { decodeScript } from '../detect/decode.ts'
import { MAY_MAKE_CODE } from '../detect/held-scripts.ts'
import type { Origins } from '../detect/origins.ts'
import { ScriptMap } from '../detect/script-map.ts'
import { replaceOnlyIdioms } from '../redirect/global-object.ts'
import { readModule } from '../redirect/module.ts'
import type { Recordings } from '../redirect/recordings.ts'
import { inAscii } from './ascii.ts'
import { backward, forward, mark, unmark, type Marked } from './marks.ts'

export interface RewrittenScript {
  readonly bytes: Buffer
  /** The script as it was before any rewrite. */
  readonly original: Buffer
  /** Absent if there is none, or if it stands in the script. */
  readonly map: { readonly file: string; readonly json: string } | undefined
}

/** Does to a finished script what a bundler's plugin does to a module. Nothing if it has never had a change. */
export async function rewriteScript(
  name: string,
  bytes: Buffer,
  recordings: Recordings,
  origins: Origins,
  driver: Driver,
): Promise<RewrittenScript | undefined> {
  const { text, encode } = decodeScript(bytes)
  if (!MAY_MAKE_CODE.test(text) && !text.includes('/*fnspec')) return undefined
  const given = { name, text }
  const before = unmark(text)
  if (typeof before === 'number') {
    return void driver.report.add('rewrite-altered', { source: given, offset: before })
  }

  let map: ScriptMap | undefined
  const findMap = (): ScriptMap | undefined => (map ??= ScriptMap.of(given))
  const edits = await editsFor(name, before, findMap, recordings, origins, driver)
  if (!edits.length && !before.marks.length) return undefined
  const after = mark(before.original, edits.map(inAscii))
  const original = encode(before.original)
  if (after.text === text) return { bytes, original, map: undefined }

  const [undo, redo] = [backward(before), forward(after)]
  const json = findMap()?.movedTo({ name, text: after.text }, (offset) => redo(undo(offset)))
  if (!map || !json) return { bytes: encode(after.text), original, map: undefined }
  const { file, comment } = map.found
  if (file !== name) return { bytes: encode(after.text), original, map: { file, json } }
  const inline = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}`
  return { bytes: encode(after.text.replace(comment, () => inline)), original, map: undefined }
}

async function editsFor(
  name: string,
  marked: Marked,
  findMap: () => ScriptMap | undefined,
  recordings: Recordings,
  origins: Origins,
  driver: Driver,
): Promise<Edit[]> {
  const source: Source = { name, text: marked.original }
  const real = realPathOf(name)
  const own = packageOf(real)
  // All that an installed package ships is its own, whatever its maps say.
  if (isInstalled(real) && !recordings.mayHaveCalls(source.text, own, driver)) {
    return replaceOnlyIdioms(source)
  }
  const module = readModule(source, driver.report, recordings.needCalls)
  if (!module) return []

  const owners = new Map<t.Node, Package>()
  const move = forward(marked)
  for (const { call } of isInstalled(real) ? [] : module.sinks) {
    const place = findMap()?.originalAt(move(call.node.start))
    const origin = place && (await origins.of(place))
    if (origin && origin.package !== '.') {
      owners.set(call.node, { name: origin.package, directory: origin.directory ?? own.directory })
    }
  }
  return recordings.redirectFinished(module, own, (call) => owners.get(call) ?? own, driver)
}
