// The configurations that each release's `fnspec init` wrote, in the tools that they were written for.
import { beforeAll, describe, expect, test } from 'vitest'
import { platformProject } from '../support/platforms.js'
import { RELEASES } from '../support/releases.js'

describe.each(RELEASES.filter(({ expected }) => expected.setups))(
  'as set up by $commit',
  ({ expected: { setups }, read, copy }) => {
    let project
    beforeAll(async () => {
      const tools = Object.keys(setups.commands).flatMap((name) =>
        Object.entries(JSON.parse(read(`setups/${name}/package.json`)).devDependencies),
      )
      project = await platformProject({}, ...new Set(tools.map((tool) => tool.join('@'))))
    }, 600_000)

    test.each(Object.entries(setups.commands))('%s', async (name, command) => {
      copy(`setups/${name}`, project.path(name))
      copy('app', project.path(`${name}/src`))
      expect(await project.ok(`cd ${name} && ${command}`)).toContain(setups.prints)
    })
  },
)
