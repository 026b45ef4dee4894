import { addPlugin, exampleOf } from '../edit/plugin.ts'
import { editToml } from '../edit/toml.ts'
import type { Project, Tool } from '../project.ts'

const ENTRY = 'fnspec/bun'
const BUILD = { entry: ENTRY, call: /^(?:Bun\.)?build$/ }

interface Bunfig {
  preload?: string | string[]
  test?: { preload?: string | string[] }
  serve?: { static?: { plugins?: string[] } }
}

/** Where Bun only installs packages and starts scripts, it has nothing to compile. */
function runsCode(project: Project): boolean {
  return project
    .runsOf('bun')
    .some(
      (args) =>
        /^(?:test|build)$/.test(args[0] ?? '') ||
        args.some((arg) => /\.(?:[cm]?[jt]sx?|html)$/.test(arg)),
    )
}

export const bun: Tool = {
  name: 'Bun',
  isUsedBy: (project) =>
    runsCode(project) ||
    project.uses('@types/bun', 'bun-types', 'bun') ||
    project.has('bunfig.toml') ||
    (!project.manifest.scripts?.build && (project.has('bun.lock') || project.has('bun.lockb'))),
  setUp(project) {
    const lines = `preload = ["${ENTRY}"]\n\n[test]\npreload = ["${ENTRY}"]\n\n[serve.static]\nplugins = ["${ENTRY}"]`
    project.edit(
      'bunfig.toml',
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
    addPlugin(
      project,
      project.filesRunBy(['bun'], /\bBun\.build\(|\{[^}]*\bbuild\b[^}]*\} from ['"]bun['"]/),
      BUILD,
    )
    if (project.runsOf('bun').some(([command]) => command === 'build')) {
      project.leave(
        'package.json',
        '`bun build` takes no plugins. Build with a script instead, and run that with `bun build.ts`',
        exampleOf(BUILD),
      )
    }
  },
}

function withEntry(modules: string | string[] = []): string | string[] {
  const list = [modules].flat()
  return list.some((name) => name.startsWith('fnspec/')) ? modules : [ENTRY, ...list]
}
