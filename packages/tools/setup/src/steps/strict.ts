import { readFileSync } from 'node:fs'
import { setInJson } from '@fnspec/layout'
import {
  Configuration,
  MODULES,
  SPECS,
  findFiles,
  foldersUsedBy,
  isFile,
  isSpecFile,
  mayHoldMacro,
} from '@fnspec/project'
import type { Project } from '../project.ts'
import { compilerOptionsOf, configsOfSource } from './tsconfig.ts'

/** A project that wants strict types wants them of its specs too. Specs that it has already might not pass. */
export async function turnOnStrict(project: Project): Promise<void> {
  const { root, manifest } = project
  const byDefault = (project.majorOf('typescript') ?? 5) >= 6
  const isStrict = configsOfSource(project).some(
    (name) => compilerOptionsOf(project, name).strict ?? byDefault,
  )
  if (!isStrict) return
  const options = new Configuration({}, root).optionsFor()
  // Options of its own would hide those that it takes from its workspace.
  const inherits = manifest.fnspec === undefined && Object.keys(options).length > 0
  if (options.strict !== undefined || inherits || (await hasSpecs(root))) return
  project.edit(
    'package.json',
    { note: 'turned on the option strict', lines: '"fnspec": { "strict": true }' },
    (text) => setInJson(text, ['fnspec', 'strict'], true),
  )
}

async function hasSpecs(root: string): Promise<boolean> {
  const lists = [root, ...foldersUsedBy(root)].map((folder) => findFiles(folder, [SPECS, MODULES]))
  return (await Promise.all(lists))
    .flat()
    .some((file) => isSpecFile(file) || (isFile(file) && mayHoldMacro(readFileSync(file, 'utf8'))))
}
