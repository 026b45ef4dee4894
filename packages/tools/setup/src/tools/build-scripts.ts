// The bundlers that a script of the user's calls, with options that stand in that call.

import { UnsafeEdit } from '@fnspec/layout'
import { isCall, type Call } from '@fnspec/syntax'
import type { Config } from '../edit/configs.ts'
import { Unfinished, addPlugin } from '../edit/plugin.ts'
import type { Script } from '../edit/script.ts'
import { inStyleOfProject } from '../edit/style.ts'
import type { Project, Tool } from '../project.ts'

/** The program of a run whose argument is a file that calls esbuild. */
export const ESBUILD_API = 'the API of esbuild'

export const esbuild: Tool = {
  name: 'esbuild',
  programs: ['esbuild', ESBUILD_API],
  setUp(run, project) {
    const example = exampleOfCall('esbuild')
    if (run.program !== ESBUILD_API) {
      return project.leaveRun(
        run,
        "runs esbuild's command, which takes no plugins. Build with a script instead",
        inStyleOfProject(project, example),
      )
    }
    addPluginToCalls(project, run.args, 'esbuild', (script, calls) => {
      const [sync] = callsOf(script, 'esbuild', /^buildSync$/)
      if (sync) {
        throw new Unfinished('`buildSync` takes no plugins. Call `build` instead', sync.start)
      }
      for (const call of calls) {
        checkIsBundled(script, script.configs.of(call.arguments[0] ?? call), false)
      }
    })
  },
}

/** Gives the configurations back. */
export function checkIsBundled(script: Script, configs: Config[], byDefault: boolean): Config[] {
  for (const { object } of configs) {
    const bundle = script.configs.at(object, ['bundle'])
    if (bundle ? bundle.type !== 'BooleanLiteral' || bundle.value : byDefault) continue
    throw new Unfinished(
      'without `bundle`, esbuild follows no import, and so compiles no spec file',
      object.start,
    )
  }
  return configs
}

export function addPluginToCalls(
  project: Project,
  files: readonly string[],
  bundler: 'esbuild' | 'bun',
  check?: (script: Script, calls: readonly Call[]) => void,
): void {
  const optionsIn = (script: Script): Config[] => {
    const calls = callsOf(script, bundler, /^(?:build|context)$/)
    check?.(script, calls)
    if (!calls.length) throw new UnsafeEdit('it has no call of `build` that can be followed')
    return calls.flatMap((call) => script.configs.of(call.arguments[0] ?? call))
  }
  addPlugin(project, files, { entry: `fnspec/${bundler}` }, optionsIn, exampleOfCall(bundler))
}

export function exampleOfCall(bundler: string): string {
  return `import { build } from '${bundler}';\nimport fnspec from 'fnspec/${bundler}';\n\nawait build({ /* your options */ plugins: [fnspec()] });`
}

function callsOf(script: Script, bundler: string, names: RegExp): Call[] {
  const { bindings } = script.configs
  return script.find(isCall).filter(({ callee }) => {
    const origin = bindings.originOf(callee)
    if (origin) return origin.from === bundler && names.test(origin.name)
    return bundler === 'bun' && bindings.globalOf(callee) === 'Bun.build'
  })
}
