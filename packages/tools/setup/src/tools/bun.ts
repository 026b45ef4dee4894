import { resolve } from 'node:path'
import { valuesOfFlag } from '@fnspec/project'
import { inStyleOfProject } from '../edit/style.ts'
import { editToml } from '../edit/toml.ts'
import type { Tool } from '../project.ts'
import { BUN_BUILD, doubtAbout } from '../runs/programs.ts'
import { folderOf } from '../runs/run.ts'
import { addPluginToCalls, exampleOfCall } from './build-scripts.ts'
import { bundlersCalledBy, entryOf, programOf } from './node.ts'

const ENTRY = 'fnspec/bun'

interface Bunfig {
  preload?: string | string[]
  test?: { preload?: string | string[] }
  serve?: { static?: { plugins?: string[] } }
}

export const bun: Tool = {
  name: 'Bun',
  programs: ['bun'],
  // Where Bun only installs packages and starts scripts, it has nothing to compile.
  impliedIn: (project) =>
    (project.uses('@types/bun', 'bun-types', 'bun') ||
      project.has('bunfig.toml') ||
      (!project.scripts.build && (project.has('bun.lock') || project.has('bun.lockb')))) &&
    (BUN_BUILD.test(project.peek('build.ts')) ? ['build.ts'] : []),
  startedBy: (run, project) => (entryOf(run) === 'build' ? [] : bundlersCalledBy(run, project)),
  setUp(given, project) {
    const run = { ...given, folder: folderOf(given, '--cwd') }
    const lines = `preload = ["${ENTRY}"]\n\n[test]\npreload = ["${ENTRY}"]\n\n[serve.static]\nplugins = ["${ENTRY}"]`
    project.edit(
      resolve(run.folder, valuesOfFlag(run.args, '-c', '--config')[0] || 'bunfig.toml'),
      { note: `added ${ENTRY} for the runtime, the tests and the server`, lines },
      (text) =>
        text === undefined
          ? `${lines}\n`
          : editToml<Bunfig>(text, (config) => {
              config.preload = withEntry(config.preload)
              ;(config.test ??= {}).preload = withEntry(config.test.preload)
              const server = ((config.serve ??= {}).static ??= {})
              server.plugins = withEntry(server.plugins) as string[]
            }),
    )
    if (entryOf(run) === 'build') {
      const reason =
        'runs `bun build`, which takes no plugins. Build with a script instead, and run that with `bun build.ts`'
      return project.leaveRun(run, reason, inStyleOfProject(project, exampleOfCall('bun')))
    }
    const program = programOf(run, project)
    const doubt = program && doubtAbout(run, program)
    if (doubt) project.leaveRun(run, doubt)
    const builders = [...(program?.files ?? [])].filter(([, text]) => BUN_BUILD.test(text))
    addPluginToCalls(
      project,
      builders.map(([file]) => file),
      'bun',
    )
  },
}

function withEntry(modules: string | string[] = []): string | string[] {
  const list = [modules].flat()
  return list.some((name) => name.startsWith('fnspec/')) ? modules : [ENTRY, ...list]
}
