import { join } from 'node:path'
import { addInJson, setInJson, treeOf } from '@fnspec/layout'
import { jsonc } from '@fnspec/libraries'
import { findUp, relativeSpecifier } from '@fnspec/project'
import type { Project } from '../project.ts'

const SCHEMA = 'node_modules/fnspec/schema.json'

/** Gives spec files completion and descriptions in VS Code, and in the editors that read its settings. */
export function addSchemaSetting(project: Project): void {
  // Under Plug'n'Play the schema lies in an archive, whose name changes with each version.
  if (findUp(project.root, '.pnp.cjs')) return
  const url = relativeSpecifier(
    project.root,
    join(findUp(project.root, SCHEMA) ?? project.root, SCHEMA),
  )
  const json = { fileMatch: ['*.fnspec.json'], url }
  const yaml = ['*.fnspec.yaml', '*.fnspec.yml']
  const lines = `"json.schemas": [${JSON.stringify(json)}],\n"yaml.schemas": ${JSON.stringify({ [url]: yaml })}`

  project.edit(
    '.vscode/settings.json',
    { note: 'tied the schema to spec files', lines },
    (text) => {
      const settings = text?.includes('fnspec') ? jsonc().getNodeValue(treeOf(text)) : {}
      const lacks = (key: string): boolean =>
        !JSON.stringify(settings[key] ?? '').includes('fnspec')
      let result = text
      if (lacks('json.schemas')) result = addInJson(result, ['json.schemas'], json)
      if (lacks('yaml.schemas')) result = setInJson(result, ['yaml.schemas', url], yaml)
      // Spec files may have comments.
      if (lacks('files.associations')) {
        result = setInJson(result, ['files.associations', '*.fnspec.json'], 'jsonc')
      }
      return result!
    },
  )
}
