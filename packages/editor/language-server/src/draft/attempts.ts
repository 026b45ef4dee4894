import { scriptsIn } from '@fnspec/core'
import type { Edit, Range } from '@fnspec/text'
import { nodeAt } from '@fnspec/typecheck'
import ts from 'typescript'
import { parseScripts } from '../typescript/scripts.ts'
import { MARK, type Draft } from './draft.ts'
import { mend } from './mend.ts'

const IMPORT =
  /\b(?:import\s[^;'"()]*?\bfrom\s*['"]fnspec['"]|const\s[^;'"=]*=\s*require\(['"]fnspec['"]\))/g
const CALL = /(?:[\w$]+\.)?generateFunctions?\s*[<(]/g

/** The drafts to look for the mark in. Most files need only the first, and the last two lose some names. */
export function* attemptsAt(marked: Draft): Iterable<Draft> {
  yield marked
  const isScript = marked.format === 'script'
  // The editor waits for every server, so typing around a macro must not cost a mending.
  if (isScript && isInOwnCode(marked)) return
  const mended = mend(marked)
  if (mended === marked) return
  yield mended
  const call = isScript ? isolateCall(marked) : undefined
  if (call) yield mend(call)
  yield mend(upToMarkedLine(call ?? marked))
}

function isInOwnCode({ file, text, mark }: Draft): boolean {
  return parseScripts(file, text).some(({ tree }) => {
    const node = nodeAt(tree, mark)
    return ts.isIdentifier(node) && node.text.includes(MARK)
  })
}

/** Keeps only the marked call of a module, and fnspec's import. */
function isolateCall(draft: Draft): Draft | undefined {
  const { file, text, mark } = draft
  const script = scriptsIn({ name: file, text }).find(({ end }) => mark < end)
  const before = text.slice(0, mark)
  const [imported] = before.matchAll(IMPORT)
  const call = [...before.matchAll(CALL)].at(-1)
  if (!script || !imported || !call || call.index < Math.max(imported.index, script.start)) {
    return undefined
  }

  const head = draft.with(
    [
      removal({ start: script.start, end: imported.index }),
      removal({
        start: Math.max(imported.index + imported[0].length, script.start),
        end: call.index,
      }),
    ].filter(({ start, end }) => start < end),
  )
  const at = head.mark
  const tree = parseScripts(file, head.text).find((one) => at < one.tree.end)?.tree
  const outermost = tree && ts.findAncestor(nodeAt(tree, at), ({ parent }) => parent === tree)
  return outermost && head.with([removal({ start: outermost.end, end: tree.end })])
}

function upToMarkedLine(draft: Draft): Draft {
  const { file, text, mark } = draft
  const start = mark + /.*/.exec(text.slice(mark))![0].length
  const end = scriptsIn({ name: file, text }).find((script) => mark < script.end)?.end ?? 0
  return start < end ? draft.with([removal({ start, end })]) : draft
}

function removal(range: Range): Edit {
  return { ...range, text: '\n' }
}
