import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { afterAll, expect } from 'vitest'
import { commit, planSetup } from '../../packages/tools/setup/src/index.ts'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fnspec-setup-')))
afterAll(() => rmSync(scratch, { recursive: true }))

/** Sets a project up, and sees that a second time changes nothing. */
export async function setUp(files, { uses = [], ...manifest } = {}) {
  const root = join(mkdtempSync(join(scratch, 'p')), 'app')
  const devDependencies = Object.fromEntries(['fnspec', ...uses].map((name) => [name, '*']))
  for (const [name, text] of Object.entries({
    'package.json': `${JSON.stringify({ type: 'module', devDependencies, ...manifest }, null, 2)}\n`,
    ...files,
  })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const { tools, changes, manualSteps, remarks } = await planSetup(root)
  expect(commit(changes)).toBeUndefined()
  const again = await planSetup(root)
  expect([again.changes, again.manualSteps.length]).toEqual([[], manualSteps.length])
  return {
    tools,
    remarks,
    changed: Object.fromEntries(changes.map(({ file, after }) => [relative(root, file), after])),
    left: manualSteps.map(
      ({ file, place, reason }) =>
        `${relative(root, file)}:${place ? `${place.line}:${place.column}:` : ''} ${reason}`,
    ),
  }
}

/** In these texts, « and » stand around what is added. */
export const before = (marked) => marked.replace(/«[^]*?»/g, '')
export const after = (marked) => marked.replace(/[«»]/g, '')
