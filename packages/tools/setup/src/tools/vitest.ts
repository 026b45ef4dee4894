import { dirname, resolve } from 'node:path'
import { UnsafeEdit } from '@fnspec/layout'
import { isFile, readManifest } from '@fnspec/project'
import { literalString, type t } from '@fnspec/syntax'
import type { Config } from '../edit/configs.ts'
import { Unfinished, addPlugin } from '../edit/plugin.ts'
import type { Script } from '../edit/script.ts'
import { configsOf, hasConfig, namedConfigs, usualConfigs } from '../find-config.ts'
import type { Project, Tool } from '../project.ts'
import { folderOf } from '../runs/run.ts'
import { pathsMatching } from '../runs/workspace.ts'
import { VITE_PLUGIN, vitestLookup } from './vite.ts'

export const vitest: Tool = {
  name: 'Vitest',
  programs: ['vitest'],
  impliedIn: (project) =>
    (hasConfig(project, { stems: ['vitest.config'] }) ||
      (project.uses('vitest') && !project.scripts.test && !project.has('angular.json'))) &&
    [],
  async setUp(run, project) {
    const root = folderOf(run, '-r', '--root')
    const major = project.majorOf('vitest') ?? 4
    const files =
      namedConfigs(run, project, root) ?? configsOf(run, project, vitestLookup(major), root)
    for (const file of files) await setUpConfig(file, root, project, new Set())
    const workspace = { stems: ['vitest.workspace', 'vitest.projects'], endings: ['json'] }
    for (const file of major < 4 ? usualConfigs(project, workspace, root) : []) {
      project.leave(
        file,
        "its projects don't get the plugin of the root. Move them to `test.projects`",
      )
    }
  },
}

/** A project has the plugins of the root only if it extends that, and never if it has a file of its own. */
async function setUpConfig(
  file: string,
  root: string,
  project: Project,
  seen: Set<string>,
): Promise<void> {
  if (seen.has(file)) return
  seen.add(file)
  const isVersion5 = (project.majorOf('vitest') ?? 4) >= 5
  const globs: string[] = []
  addPlugin(project, [file], VITE_PLUGIN)
  addPlugin(project, [file], VITE_PLUGIN, (script) =>
    projectsIn(script).flatMap(({ node, merged }): Config[] => {
      const base = node.type === 'ObjectExpression' ? script.configs.at(node, ['extends']) : node
      const path = literalString(base)
      if (path !== undefined) globs.push(path.replace('<rootDir>', '.'))
      const inherits = base ? base.type !== 'BooleanLiteral' || base.value : isVersion5
      return node.type === 'ObjectExpression' && !inherits
        ? [{ object: node, merged, standsAlone: true }]
        : []
    }),
  )

  for (const path of await pathsMatching(root, globs)) {
    const own = isFile(path) ? [path] : usualConfigs(project, vitestLookup(5), path)
    const fresh = resolve(path, 'vitest.config.mjs')
    // Before version 5, Vitest finds the root's file when it is run in that folder.
    if (
      !own.length &&
      !isVersion5 &&
      /\bvitest\b/.test(JSON.stringify(readManifest(path).scripts ?? {}))
    ) {
      project.leave(
        fresh,
        `this project of Vitest needs the plugin, but a new file would hide ${project.nameOf(file)} from its own scripts`,
      )
    } else if (!own.length) addPlugin(project, [fresh], VITE_PLUGIN)
    for (const other of own) await setUpConfig(other, dirname(other), project, seen)
  }
}

/** Each is an object, a path or a glob. */
function projectsIn(script: Script): { node: t.Node; merged: readonly t.Node[] }[] {
  const { configs } = script
  try {
    const roots = configs
      .exported()
      .flatMap((config) => [
        config,
        ...config.merged.flatMap((part) => configs.attempt(() => configs.of(part)) ?? []),
      ])
    const projects = roots
      .flatMap(({ object }) =>
        ['projects', 'workspace'].flatMap((key) => configs.at(object, ['test', key]) ?? []),
      )
      .flatMap((list) => configs.outcomesOf(list))
    const unknown = projects.find(
      ({ node }) => node.type !== 'ObjectExpression' && literalString(node) === undefined,
    )
    if (unknown) {
      throw configs.bindings.doubt('this is not a project that is written out', unknown.node)
    }
    configs.checkUses()
    return projects
  } catch (error) {
    if (!(error instanceof UnsafeEdit)) throw error
    if (!script.find((node) => node.type === 'Identifier' && node.name === 'projects').length) {
      return []
    }
    throw new Unfinished(
      `each of Vitest's projects needs the plugin, and ${error.message}`,
      error.offset,
    )
  }
}
