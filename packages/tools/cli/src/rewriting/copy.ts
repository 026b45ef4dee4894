import { lstatSync, readFileSync, readlinkSync, type Stats } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import type { Report } from '@fnspec/core'
import { GENERATED, generatedState, isWithin, toPosix, type Write } from '@fnspec/project'
import { startOf } from '@fnspec/text'
import type { Tree } from './tree.ts'

/** Lists what a run put into the folder, which is all that a later one may replace or remove. */
const LIST = '.fnspec-rewrite'
const HEAD = `# ${GENERATED}. \`fnspec rewrite\` may replace or remove these files.`

/** The writes that make `outDir` a copy of the tree, with its changes. */
export function planCopy(tree: Tree, outDir: string, report: Report): Write[] {
  const list = join(outDir, LIST)
  const state = generatedState(list, HEAD)
  if (state === 'foreign') report.add('foreign-file', startOf(list))
  const lines = state === 'outdated' ? readFileSync(list, 'utf8').split(/\r?\n/).slice(1) : []
  const owned = new Set(lines.filter(Boolean).map((name) => join(outDir, name)))
  const placeOf = (path: string): string => join(outDir, tree.nameOf(path))

  const wanted = new Map<string, { linkTo: string } | { like: string; bytes: Buffer | undefined }>()
  for (const file of tree.files) {
    wanted.set(placeOf(file), { like: file, bytes: tree.changes.get(file) })
  }
  for (const [link, target] of tree.links) {
    const linkTo = tree.homeOf(target) ? relative(dirname(link), target) : target
    wanted.set(placeOf(link), { linkTo })
  }
  wanted.delete(list)

  const gone = [...owned].filter((file) => isWithin(outDir, file) && !wanted.has(file))
  const writes: Write[] = gone.map((file) => ({ file, content: undefined }))
  for (const file of gone) owned.delete(file)
  for (const [file, content] of wanted) {
    const stats = gone.some((one) => isWithin(one, file)) ? undefined : statsOf(file)
    const isSame =
      stats &&
      ('linkTo' in content
        ? stats.isSymbolicLink() && readlinkSync(file) === content.linkTo
        : stats.isFile() && readFileSync(file).equals(tree.read(content.like)))
    if (isSame) continue
    if (stats && !owned.has(file)) report.add('foreign-file', startOf(file))
    owned.add(file)
    writes.push({ file, content })
  }

  const names = [...owned].map((file) => toPosix(relative(outDir, file))).toSorted()
  return [...writes, { file: list, content: [HEAD, ...names, ''].join('\n') }]
}

/** If a file stands in the place of its folder, writing it will fail and say so. */
function statsOf(file: string): Stats | undefined {
  try {
    return lstatSync(file)
  } catch {
    return undefined
  }
}
