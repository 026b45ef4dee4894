import { placeAt } from '@fnspec/text'
import type { Context } from '../context.ts'
import { stringOf, type ObjectData } from '../model/data.ts'
import type { Member } from '../model/document.ts'
import { AT_RUN_TIME } from './rules.ts'
import { textsOf } from './spec.ts'

/** The files that the globs of `documents` find, by their names. A host may have asked for only one. */
export function membersOf(
  entries: ObjectData['entries'],
  { platform, report, member }: Context,
): Member[] {
  const { data: given } = entries.get('documents')!
  if (!platform) {
    report.add('unavailable-at-run-time', given.place, ...AT_RUN_TIME)
    return []
  }
  const texts = textsOf(given)
  const wanted = texts.filter(({ value }) => !value.startsWith('!'))
  const rules = entries.get('rules')?.data
  const unwanted = [
    ...texts.filter((text) => !wanted.includes(text)).map(({ value }) => value.slice(1)),
    ...(rules?.kind === 'string' ? [stringOf(rules)] : []),
  ].map((pattern) => platform.glob(pattern, given.place))
  const isKept = (path: string): boolean => unwanted.every((glob) => !glob.match(path))

  const byPath = new Map<string, Member>()
  const byName = new Map<string, Member>()
  for (const text of wanted) {
    const place = placeAt(text, 0)
    const glob = platform.glob(text.value, place)
    const paths = (typeof member === 'string' ? [member] : glob.search()).filter(
      (path) => glob.match(path) && isKept(path),
    )
    if (!paths.length && typeof member !== 'string') report.add('no-documents', place, text.value)
    for (const path of paths.filter((one) => !byPath.has(one))) {
      const found = { name: glob.match(path)!.replace(/\.[^./]*$/, ''), path }
      const other = byName.get(found.name)
      if (other) report.add('duplicate-document', place, found.name, other.path, path)
      byPath.set(path, found)
      byName.set(found.name, found)
    }
  }
  if (!byName.size && (!wanted.length || typeof member === 'string')) {
    report.add('no-documents', given.place, member ?? undefined)
  }
  return [...byName.keys()].toSorted().map((name) => byName.get(name)!)
}
