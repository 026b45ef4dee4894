// Usage: node run.js [PART]...   The parts are the keys of ALL. ROUNDS sets how often each runs.
import { rmSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { builds, idle, size } from './builds.js'
import { bundles } from './bundles.js'
import { calls } from './calls.js'
import { check } from './check.js'
import { compile, growth } from './compile.js'
import { documents } from './documents.js'
import { completion } from './editor.js'
import { forms } from './forms.js'
import { markup } from './markup.js'
import { ROUNDS, SCRATCH } from './measure.js'
import { page } from './page.js'
import { recorded } from './recorded.js'
import { redirecting } from './redirecting.js'
import { saving } from './saving.js'
import { lowered } from './with.js'

const ALL = {
  builds,
  idle,
  saving,
  compile,
  growth,
  documents,
  forms,
  size,
  calls,
  with: lowered,
  recorded,
  page,
  markup,
  redirecting,
  bundles,
  check,
  completion,
}
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ALL)

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB. Medians of ${ROUNDS}.`,
)
try {
  for (const name of names) await ALL[name]()
} finally {
  rmSync(SCRATCH, { recursive: true, force: true })
}
