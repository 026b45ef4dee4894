import { join } from 'node:path'
import { UnsafeEdit } from '@fnspec/layout'
import { editScript } from '../edit/plugin.ts'
import { hasConfig, namedConfigs, usualConfigs, type Lookup } from '../find-config.ts'
import type { Project, Tool } from '../project.ts'
import { hasFlag } from '../runs/run.ts'

const LOOKUP: Lookup = {
  stems: ['metro.config', '.config/metro'],
  endings: ['json'],
  key: 'metro',
  looksUpwards: true,
}

export const metro: Tool = {
  name: 'Metro',
  programs: ['metro', 'expo', 'react-native'],
  impliedIn: (project) =>
    (project.uses('metro', 'expo', '@react-native/metro-config') || hasConfig(project, LOOKUP)) && [
      'start',
    ],
  isIdle: ({ args }) => !/^(?:start|serve|build|bundle|export|run)/.test(args[0] ?? ''),
  setUp(run, project) {
    const edit = {
      note: 'wrapped the configuration with fnspec/metro',
      example: exampleFor(project),
    }
    // To Expo, `-c` means `--clear`.
    const named =
      run.program === 'expo' && !hasFlag(run, '--config') ? undefined : namedConfigs(run, project)
    const usual = usualConfigs(project, LOOKUP, run.folder)
    const fresh = join(
      run.folder,
      `metro.config.${project.manifest.type === 'module' ? 'cjs' : 'js'}`,
    )
    for (const file of named ?? (usual.length ? usual : [fresh])) {
      editScript(project, file, edit, (script) => {
        if (script.hasFnspec) return
        const exported = script.configs.bindings.exportOf('default')
        if (
          !exported ||
          exported.type.endsWith('Declaration') ||
          exported.type === 'ArrayExpression'
        ) {
          throw new UnsafeEdit('its export is not a single value', exported?.start)
        }
        script.wrap(exported, `${script.import('fnspec/metro', 'withFnspec')}(`, ')')
      })
    }
  },
}

function exampleFor(project: Project): string {
  const defaults = project.uses('expo')
    ? 'expo/metro-config'
    : project.uses('react-native') && '@react-native/metro-config'
  return [
    ...(defaults ? [`const { getDefaultConfig } = require('${defaults}');`] : []),
    "const withFnspec = require('fnspec/metro');",
    '',
    `module.exports = withFnspec(${defaults ? 'getDefaultConfig(__dirname)' : '{}'});`,
  ].join('\n')
}
