import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import type { Report } from '@fnspec/core'
import {
  isWithin,
  joinBrowserRun,
  realPathOf,
  reasonOf,
  writeAll,
  type Write,
} from '@fnspec/project'
import { Origins, Recordings, rewriteScript } from '@fnspec/recorder'
import { startOf } from '@fnspec/text'
import { FINDINGS, OK, UsageError, isFailure, type Command } from '../command.ts'
import { isOfFnspec } from '../inputs.ts'
import { updateCompressed } from '../rewriting/compressed.ts'
import { planCopy } from '../rewriting/copy.ts'
import { updateHashes, type Revision } from '../rewriting/hashes.ts'
import { Tree } from '../rewriting/tree.ts'
import { count, printDiagnostics, shortPath, withProgress } from '../terminal.ts'

const SCRIPT = /\.[cm]?js$/
const MOST_LISTED = 20
const CACHED =
  'They keep their names. A browser, a CDN or a service worker that has cached one by its name goes on using the old code, and so the old recording. Rewrite before the step that puts hashes into names, or change their addresses.'

export const rewrite: Command = {
  usage: 'PATH...',
  about: 'Take `eval` and `Function` out of finished scripts, with no bundler',
  flags: {
    recorded: {
      value: 'FILES',
      isList: true,
      about: 'Files from `fnspec record`. Without them, only what needs none is rewritten',
    },
    probes: {
      value: 'PACKAGES',
      isList: true,
      about: 'Packages whose tests for code generation pass',
    },
    'out-dir': { value: 'DIR', about: 'Write a whole copy there, and leave the paths as they are' },
  },

  async run(args) {
    const paths = args.positionals
    if (!paths.length) throw new UsageError('name the scripts or their folder, such as `static`.')
    const outDir = outDirFor(paths, args.value('out-dir'))
    const tree = await Tree.of(paths, outDir)
    const scripts = [...tree.files].filter((file) => SCRIPT.test(file) && !isOfFnspec(file))
    if (!scripts.length) throw new UsageError(`there is no JavaScript in ${paths.join(', ')}.`)

    const driver = new Driver()
    const { report } = driver
    const run = joinBrowserRun()
    const files = args.list('recorded').map((file) => resolve(file))
    const recordings = new Recordings({ files, probes: args.list('probes'), run })
    recordings.read(driver)
    if (report.errorCount) return refuse(report)
    const revisions = await rewriteAll(scripts, tree, recordings, driver)
    recordings.reportUnused([], driver)
    if (run) report.add('recording-build', startOf(run.out))

    const candidates = new Set([...tree.files, ...(outDir ? [] : await tree.neighbours())])
    if (revisions.length) updateHashes(revisions, [...candidates], tree, report)
    updateCompressed(candidates, tree, report)
    const writes = outDir ? planCopy(tree, outDir, report) : planInPlace(tree, report)
    const failure = report.diagnostics.some(isFailure) ? undefined : writeAll(writes)
    if (failure) report.add('unwritable-file', startOf(failure.file), failure.reason, true)
    if (report.diagnostics.some(isFailure)) return refuse(report)

    printDiagnostics(report.diagnostics)
    console.log(summary([...tree.changes.keys()], scripts.length, outDir))
    if (tree.changes.size && !run) console.log(CACHED)
    const result = outDir ? shortPath(outDir) : paths.join(' ')
    if (!run) console.log(`\`npx fnspec scan ${result}\` lists any call that is left.`)
    return OK
  },
}

function refuse({ diagnostics }: Report): number {
  printDiagnostics(diagnostics.filter(isFailure))
  console.log('Nothing was written.')
  return FINDINGS
}

/** Nothing if it is the one folder itself. */
function outDirFor(paths: readonly string[], given: string | undefined): string | undefined {
  if (given === undefined) return undefined
  const real = realPathOf(resolve(given))
  const inner = paths.find((path) => isWithin(real, realPathOf(resolve(path))))
  if (inner === undefined) return resolve(given)
  if (paths.length === 1 && realPathOf(resolve(inner)) === real) return undefined
  throw new UsageError(`${inner} lies in ${given}. Leave --out-dir out to rewrite it in place.`)
}

async function rewriteAll(
  scripts: readonly string[],
  tree: Tree,
  recordings: Recordings,
  driver: Driver,
): Promise<Revision[]> {
  const origins = new Origins()
  const revisions: Revision[] = []
  for (const file of withProgress('Rewriting', scripts)) {
    let before: Buffer
    try {
      before = readFileSync(file)
    } catch (error) {
      driver.report.add('unreadable-file', startOf(file), shortPath(file), reasonOf(error))
      continue
    }
    const script = await rewriteScript(file, before, recordings, origins, driver)
    if (!script) continue
    const { bytes: after, original, map } = script
    if (!after.equals(before)) tree.changes.set(file, after)
    if (map) tree.changes.set(map.file, Buffer.from(map.json))
    // A page may have been made anew, with the hash of the original.
    revisions.push({ file, before, after }, { file, before: original, after })
  }
  return revisions
}

function planInPlace(tree: Tree, report: Report): Write[] {
  return Array.from(tree.changes, ([file, content]) => {
    if (SCRIPT.test(file) && tree.files.has(file) && !tree.homeOf(file)) {
      report.add('link-leads-outside', startOf(file), shortPath(realPathOf(file)))
    }
    return { file, content }
  })
}

function summary(changed: readonly string[], scripts: number, outDir: string | undefined): string {
  const where = outDir ? ` in the copy in ${shortPath(outDir)}` : ''
  if (!changed.length) return `Read ${count(scripts, 'script')}, and changed nothing${where}.`
  const names = changed.toSorted().slice(0, MOST_LISTED).map(shortPath)
  if (changed.length > MOST_LISTED) names.push(`and ${changed.length - MOST_LISTED} more`)
  return `Read ${count(scripts, 'script')}, and changed ${count(changed.length, 'file')}${where}:\n  ${names.join('\n  ')}`
}
