// Each folder here holds what one released commit made and ran, with the results that it gave. If one of
// these tests fails, a promise is broken: change the source, never the folder.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ROOT, createProject, succeed } from '../support/project.js'
import { RELEASES } from '../support/releases.js'

describe.each(RELEASES)('as released in $commit', ({ expected, copy }) => {
  const project = createProject({}, { packages: ['esbuild'] })
  copy('.', project.root)
  copy('recording/maker', project.path('node_modules/maker'))

  function run(command) {
    const [program, ...args] = command.split(' ')
    return succeed(project[program](...args))
  }

  test.each(Object.entries(expected.prints))('%s', async (command, lines) => {
    expect((await run(command)).split('\n')).toEqual(lines)
  })

  test('the commands succeed, and the recording answers its calls', async () => {
    for (const command of expected.succeeds) await run(command)
    expect((await project.run('recorded.js')).split('\n')).toEqual(expected.recorded)
  })

  test('every flag, entry and diagnostic code is still there', async () => {
    for (const [command, flags] of Object.entries(expected.flags)) {
      const help = await run(`fnspec ${command} --help`)
      expect(help.split(/\s+/)).toEqual(expect.arrayContaining(flags))
    }
    const read = (file) => readFileSync(join(ROOT, file), 'utf8')
    expect(Object.keys(JSON.parse(read('package.json')).exports)).toEqual(
      expect.arrayContaining(expected.entries),
    )
    expect(read('docs/errors.md').match(/(?<=^## ).*/gm)).toEqual(
      expect.arrayContaining(expected.codes),
    )
  })
})
