import type { ConfigAPI, NodePath, PluginObj, PluginPass, types as t } from '@babel/core'
import { Driver } from '@fnspec/compiler'
import { Configuration, checkOptions, warnOfMoved, type Options } from '@fnspec/project'
import { announceDependencies, filesToWatch, mayUseSpecs } from './caches.ts'
import { expandMacrosInTree } from './macros.ts'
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
      if (file.code && !mayUseSpecs(file.code)) return
      const { caller } = file.opts
      const driver = new Driver(configuration)
      const context = driver.contextFor(filename)
      if (configuration.accepts(filename)) {
        const tree = new Tree(babel, program, { name: filename, text: file.code })
        const wasModule = tree.hasModuleSyntax
        expandMacrosInTree(tree, context)
        inlineSpecImports(tree, driver, caller?.supportsStaticESM !== false)
        if (wasModule && !tree.hasModuleSyntax) tree.keepStrict()
      }

      const plugins = file.opts.plugins as { externalDependencies?: unknown[] }[]
      const isKept = plugins.some((one) => one.externalDependencies?.includes?.(dependencies))
      if (isKept && !Object.isFrozen(dependencies)) {
        dependencies.push(...filesToWatch(driver, caller?.name))
      } else warnOfMoved("Babel's list of dependencies")
      announceDependencies(driver, caller?.name ?? '')
      driver.throwIfFailed()
      for (const { text } of driver.outcome().warnings) console.warn(text)
    },
  }
  return { name: 'fnspec', visitor }
}
