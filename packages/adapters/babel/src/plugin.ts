import { join } from 'node:path'
import type { ConfigAPI, NodePath, PluginObj, PluginPass, types as t } from '@babel/core'
import { nodeContext } from '@fnspec/compiler'
import { formatDiagnostic } from '@fnspec/core'
import { Configuration, checkOptions, isFile, type Options } from '@fnspec/project'
import { announceDependencies } from './caches.ts'
import { expandMacrosInTree } from './macros.ts'
import { SpecFiles } from './spec-files.ts'
import { inlineSpecImports } from './spec-imports.ts'
import { Tree, type Babel } from './tree.ts'

type BabelOptions = Omit<Options, 'recorded' | 'probes'>

export default function fnspec(
  api: object,
  given?: BabelOptions,
  directory: string = process.cwd(),
): { name: string; visitor: object } {
  const babel = api as Babel & ConfigAPI & { addExternalDependency(files: unknown): void }
  const options = checkOptions(given)
  if (options.recorded ?? options.probes) {
    throw new TypeError(
      "fnspec: `recorded` needs one of the bundler plugins, as does `probes`, since Babel doesn't see your dependencies.",
    )
  }
  const configuration = new Configuration(options, directory)

  // Babel takes dependencies only while a plugin is set up, but reads them after the transform. So the
  // plugin is set up anew for each file, and fills this list as it goes.
  const dependencies: string[] = []
  babel.cache.never()
  babel.addExternalDependency(dependencies)

  const visitor: PluginObj['visitor'] = {
    Program(program: NodePath<t.Program>, { file, filename = 'input.js' }: PluginPass) {
      if (file.code && !file.code.includes('fnspec')) return
      const manifest = configuration.manifestFor(filename) ?? join(directory, 'package.json')
      if (isFile(manifest)) dependencies.push(manifest)
      if (!configuration.accepts(filename)) return
      const { caller } = file.opts
      const context = nodeContext(configuration.optionsFor(filename))
      const tree = new Tree(babel, program, { name: filename, text: file.code })
      const wasModule = tree.hasModuleSyntax
      expandMacrosInTree(tree, context)
      inlineSpecImports(
        tree,
        new SpecFiles(context, configuration),
        context,
        caller?.supportsStaticESM !== false,
      )
      if (wasModule && !tree.hasModuleSyntax) tree.keepStrict()

      const read = [...context.report.dependencies, ...context.report.missing]
      dependencies.push(...read)
      announceDependencies(read, caller?.name ?? '')
      context.report.throwIfFailed()
      for (const warning of context.report.diagnostics) console.warn(formatDiagnostic(warning))
    },
  }
  return { name: 'fnspec', visitor }
}
