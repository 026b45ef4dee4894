import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import { newContext, readData, toValue } from '@fnspec/core'
import * as macros from '@fnspec/entry'
import {
  isInstalled,
  isSpecFile,
  realPathOf,
  reasonOf,
  resolveFile,
  type Trail,
} from '@fnspec/project'
import { requireIfUnchanged } from './installed.ts'
import { IMPORT_META, toCommonJs } from './transpile.ts'
import { watchedFs } from './watched-fs.ts'

type Exports = Record<string, unknown>

/**
 * Runs builder files and the project's modules that they import, afresh for each compilation. Node's
 * own loader would keep a stale copy for good, and would not tell which files were read.
 */
export class BuilderLoader {
  private readonly modules = new Map<string, { exports: unknown }>()

  constructor(private readonly trail: Trail) {}

  loadBuilder(specifier: string, importer: string): Exports {
    const file = resolveFile(specifier, importer, this.trail)
    if (!/\.fnspec\.m?[jt]s$/.test(file)) {
      throw new Error(`no builder file was found for ${specifier}.`)
    }
    if (isInstalled(realPathOf(file))) throw new Error('builders never run from node_modules.')
    return this.load(file) as Exports
  }

  private require(specifier: string, importer: string): unknown {
    if (specifier === 'fnspec') return macros
    if (/^(node:)?fs$/.test(specifier)) return watchedFs(this.trail)
    if (isBuiltin(specifier)) return createRequire(importer)(specifier)
    const file = resolveFile(specifier, importer, this.trail)
    // Node can't be made to forget a module, so a package that has changed since is run here as well.
    const loaded = isInstalled(file) ? requireIfUnchanged(file, this.trail) : undefined
    return loaded ? loaded.exports : this.load(file)
  }

  private load(file: string): unknown {
    const known = this.modules.get(file)
    if (known) return known.exports
    const module = { exports: {} as unknown }
    this.modules.set(file, module)
    try {
      if (file.endsWith('.json')) module.exports = readJson(file)
      else this.run(file, module)
    } catch (error) {
      this.modules.delete(file)
      throw error
    }
    return module.exports
  }

  private run(file: string, module: { exports: unknown }): void {
    const code = toCommonJs(read(file).toString(), file)
    const variables = {
      module,
      exports: module.exports,
      require: Object.assign((specifier: string) => this.require(specifier, file), {
        resolve: (specifier: string) => resolveFile(specifier, file, this.trail),
      }),
      __filename: file,
      __dirname: dirname(file),
      [IMPORT_META]: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) },
    }
    // As a context extension, not as parameters, which a module could not declare again.
    compileFunction(code, [], { filename: file, contextExtensions: [variables] }).call(
      module.exports,
    )
  }
}

function readJson(file: string): unknown {
  if (isSpecFile(file)) {
    throw new Error(`a builder can't import the spec file ${file}.`)
  }
  const context = newContext()
  const data = readData(read(file), file, { role: 'data' }, context)
  context.report.throwIfFailed()
  return toValue(data!)
}

function read(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (cause) {
    throw new Error(`can't read ${file}: ${reasonOf(cause)}.`, { cause })
  }
}
