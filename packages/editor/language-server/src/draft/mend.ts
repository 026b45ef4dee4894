import type { Edit } from '@fnspec/text'
import type { Draft, Format } from './draft.ts'
import { mendJson } from './mend-json.ts'
import { mendLines } from './mend-lines.ts'
import { mendScript } from './mend-script.ts'

/** Gives the edits that get a reader past its first fault, or none if there is no fault or no way. */
type Mender = (draft: Draft) => Edit[]

const MENDERS: Record<Format, Mender> = {
  json: mendJson,
  yaml: mendLines,
  table: mendLines,
  script: mendScript,
}
const MOST_FAULTS = 40

/**
 * Makes a half-typed file readable, so that the compiler's own readers serve the editor too, and need not
 * guess in a build. Gives the same draft if there is nothing to mend.
 */
export function mend(draft: Draft): Draft {
  let mended = draft
  for (let faults = 0; faults < MOST_FAULTS; faults++) {
    const edits = MENDERS[draft.format](mended)
    if (!edits.length) break
    mended = mended.with(edits)
  }
  return mended
}
