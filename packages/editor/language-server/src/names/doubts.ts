// A rename is refused where a word may mean the same thing, and nothing can tell.

import { basename, parse } from 'node:path'
import type { Holder, Span } from '@fnspec/embedded'
import { MODULES, isInstalled, isSpecFile, realPathOf } from '@fnspec/project'
import { positionOf, type Source } from '@fnspec/text'
import { hasErrors } from './specs.ts'
import { keyOf, patternOf, type Meaning, type Mention } from './meaning.ts'

/** `unresolved` are the names that TypeScript could not follow, and `holders` go by the real paths of their files. */
export async function doubtAbout(
  {
    name,
    mentions,
    meanings,
  }: { name: string; mentions: readonly Mention[]; meanings: readonly Meaning[] },
  unresolved: readonly Span[],
  holders: ReadonlyMap<string, readonly Holder[]>,
  findSources: () => Promise<Source[]>,
): Promise<string | undefined> {
  if (mentions.some(({ source }) => isInstalled(source.name))) return 'an installed package has it'
  const isInSpec = ({ source, start }: Span): boolean =>
    !!holders
      .get(realPathOf(source.name))
      ?.some(
        ({ call }) =>
          !call || (call.site.path.node.start <= start && start < call.site.path.node.end),
      )
  // Other code may read the keys of data that lies outside of a spec.
  const keys = meanings.flatMap((one) => (one.kind === 'constant' ? one.mentions : []))
  const dataFiles = filesOf(keys.filter((one) => one.isDeclaration && !isInSpec(one)))
  const touched = filesOf(mentions)
  const hasFunction = meanings.some(({ kind }) => kind === 'function')

  const unsure = unresolved.filter(({ source }) => hasFunction && isOrNames(source, touched))
  for (const source of dataFiles.size || hasFunction ? await findSources() : []) {
    const file = realPathOf(source.name)
    const own = holders.get(file)
    const isUnread =
      own &&
      (own.some(hasErrors) ||
        (!own.length && (isSpecFile(file) || source.text.includes('generateFunction'))))
    const mayRead = MODULES.test(file) || !touched.has(file)
    if (!(isUnread && isOrNames(source, touched)) && !(mayRead && isOrNames(source, dataFiles))) {
      continue
    }
    for (const { index } of source.text.matchAll(patternOf(name))) {
      unsure.push({ source, start: index, end: index + name.length })
    }
  }

  const known = new Set(mentions.map(keyOf))
  const stray = unsure.find((span) => !known.has(keyOf(span)))
  if (!stray) return undefined
  const { line, column } = positionOf({ source: stray.source, offset: stray.start })
  return `it is not clear whether ${basename(stray.source.name)}:${line + 1}:${column + 1} means it too`
}

function filesOf(spans: readonly Span[]): Set<string> {
  return new Set(Array.from(new Set(spans.map(({ source }) => source.name)), realPathOf))
}

/** A path may leave out the ending of a module. */
function isOrNames({ name, text }: Source, files: ReadonlySet<string>): boolean {
  const endings = (file: string): string[] =>
    MODULES.test(file) ? [...`."'`].map((end) => `/${parse(file).name}${end}`) : [basename(file)]
  return (
    files.has(realPathOf(name)) || [...files].flatMap(endings).some((end) => text.includes(end))
  )
}
