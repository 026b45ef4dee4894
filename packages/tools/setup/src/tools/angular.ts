import { join, relative } from 'node:path'
import { jsonc } from '@fnspec/libraries'
import { findUp, toPosix } from '@fnspec/project'
import { insertion } from '@fnspec/text'
import type { Project, Tool } from '../project.ts'
import { hasFlag, type Run } from '../runs/run.ts'

const BUILDS = /^(?:build|b|deploy|extract-i18n)$/
const WATCHES = /^(?:serve|s|dev|test|t|e2e|e|run)$/

/** Angular's own plugin loads every module, so its spec files are compiled beforehand. */
export const angular: Tool = {
  name: 'Angular',
  programs: ['ng'],
  impliedIn: (project) => project.has('angular.json') && ['build'],
  isIdle: ({ args: [command = ''] }) => !BUILDS.test(command) && !WATCHES.test(command),
  setUp(run, project) {
    project.remarks.add(
      "Macros don't work in Angular, which has no place for a plugin. Spec files do: `fnspec build` compiles rules.fnspec.json to rules.js beside it. Import './rules.js', and not the spec file, and start Angular through the scripts.",
    )
    if (run.context?.includes('fnspec build')) return
    const watches = WATCHES.test(run.args[0]!) || hasFlag(run, '--watch')
    const command = [
      'fnspec build',
      ...sourceFoldersOf(run, project),
      ...(watches ? ['--watch'] : []),
      '--run',
    ].join(' ')
    if (!run.words) {
      return project.leaveRun(
        run,
        'has no script that builds with Angular',
        `"build": "${command} ng build"`,
      )
    }
    project.editRun(run, '`fnspec build`', () => insertion(run.start!, `${command} `))
  },
}

/** None means the whole folder. */
function sourceFoldersOf({ folder }: Run, project: Project): string[] {
  const root = findUp(folder, 'angular.json') ?? folder
  const { projects = {} } = jsonc().parse(project.peek(join(root, 'angular.json'))) ?? {}
  const folders = Object.values<{ root?: string; sourceRoot?: string }>(projects).map((one) =>
    join(root, one.sourceRoot ?? join(one.root ?? '', 'src')),
  )
  const names = [...new Set(folders)].map((path) => toPosix(relative(folder, path)))
  return folders.every((path) => project.has(path)) &&
    names.every((name) => /^[\w./-]+$/.test(name))
    ? names
    : []
}
