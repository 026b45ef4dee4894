import { UnsafeEdit } from '@fnspec/layout'
import { exportedBy } from '../edit/configs.ts'
import { editScript } from '../edit/plugin.ts'
import type { Project, Tool } from '../project.ts'

export const metro: Tool = {
  name: 'Metro',
  isUsedBy: (project) =>
    project.uses('metro', 'expo') ||
    project.runsOf('metro', 'react-native').length > 0 ||
    project.uses('@react-native/metro-config') ||
    project.configsOf('metro').length > 0,
  setUp(project) {
    const edit = {
      note: 'wrapped the configuration with fnspec/metro',
      example: exampleFor(project),
    }
    const fresh = `metro.config.${project.manifest.type === 'module' ? 'cjs' : 'js'}`
    if (
      !project.configsOf('metro').length &&
      ('metro' in project.manifest || project.has('metro.config.json'))
    ) {
      return project.leave(
        fresh,
        "JSON can't be wrapped. Move Metro's options to this file",
        edit.example,
      )
    }
    for (const name of project.configsOrNew('metro', fresh)) {
      editScript(project, name, edit, (script) => {
        const exported = exportedBy(script.program)
        if (exported.type.endsWith('Declaration') || exported.type === 'ArrayExpression') {
          throw new UnsafeEdit('this export is not a single value', exported.start)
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
    ...(defaults ? [`const { getDefaultConfig } = require('${defaults}')`] : []),
    "const withFnspec = require('fnspec/metro')",
    '',
    `module.exports = withFnspec(${defaults ? 'getDefaultConfig(__dirname)' : '{}'})`,
  ].join('\n')
}
