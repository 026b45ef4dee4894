import { existsSync } from 'node:fs'
import {
  Host,
  RECORDED_ID,
  SPEC_ID,
  WatchSignal,
  failureOf,
  type Outcome,
} from '@fnspec/integration'
import { YAML, chainMaps, recordDirectory, warnOfMoved, type Options } from '@fnspec/project'
import type { LoaderContext } from 'webpack'
import { handlingOfRecorded } from './development.ts'
import { HOST } from './shared-host.ts'

type Context = LoaderContext<Options & { [HOST]?: Host }>

const hosts = new Map<string, Host>()
const signals = new WeakMap<object, WatchSignal>()

/** Compiles a spec file, or expands the macros of a module. Anything else passes through unchanged. */
function loader(this: Context, content?: Buffer | string, map?: any, meta?: any): void {
  const host = hostOf(this)
  const id = this.resourcePath + this.resourceQuery
  const callback = this.async()
  const compile = async (): Promise<Outcome | undefined> => {
    if (RECORDED_ID.test(id)) return host.load(id, await handlingOfRecorded(this))
    if (SPEC_ID.test(id)) {
      return host.load(id, {}, content === undefined ? content : Buffer.from(content))
    }
    const handling = { isTypeChecked: isTypeChecked(this), ignoresIncomingMap: !map }
    return host.transform(content!.toString(), id, handling)
  }

  compile().then((outcome) => {
    if (outcome) addDependencies(this, outcome)
    if (host.browserRun) this.cacheable(false)
    for (const warning of outcome?.warnings ?? []) {
      // Turbopack, which has no `_compiler`, hides the warnings about installed modules.
      const isHidden = !this._compiler && warning.diagnostic.code === 'other-version'
      if (isHidden) console.warn(warning.text)
      else this.emitWarning(withoutStack(failureOf([warning])))
    }
    if (outcome?.errors.length) return callback(withoutStack(failureOf(outcome.errors)))
    if (!outcome?.output) return callback(null, content, map, meta)
    const { code, map: ownMap } = outcome.output
    callback(null, code, (map ? chainMaps(ownMap, map) : { ...ownMap, file: '' }) as typeof map)
  }, callback)
}

// Bytes, since a spec file may be UTF-16.
loader.raw = true

/** Compiles a YAML spec file at once, so that no loader for plain YAML runs on it, or on its code. */
loader.pitch = function (this: Context): void {
  const isInstalled = !!this.getOptions()[HOST]
  if (!isInstalled || !YAML.test(this.resourcePath) || !SPEC_ID.test(this.resourcePath)) return
  this.addDependency(this.resourcePath)
  loader.call(this)
}

export default loader

function addDependencies(context: Context, outcome: Outcome): void {
  for (const file of outcome.dependencies) {
    if (existsSync(file)) context.addDependency(file)
    else context.addMissingDependency(file)
  }
  for (const path of outcome.missing) context.addMissingDependency(path)
  for (const folder of outcome.folders) context.addContextDependency(folder)

  const compiler = context._compiler?.root ?? context._compiler
  // Turbopack has none, but it has no plugin either.
  if (!compiler && context.getOptions()[HOST]) warnOfMoved("webpack's compiler in a loader")
  if (!compiler?.watchMode) return
  if (!signals.has(compiler)) {
    const signal = new WatchSignal()
    signals.set(compiler, signal)
    compiler.hooks.watchClose.tap('fnspec', signal.close)
  }
  const file = signals.get(compiler)!.fileFor(outcome)
  if (file) context.addDependency(file)
}

/** Unless it is told only to transpile, ts-loader checks the text that the loaders before it made. */
function isTypeChecked({ loaders = [], loaderIndex }: Context): boolean {
  return loaders.slice(0, loaderIndex).some(({ path, options }) => {
    const { transpileOnly, happyPackMode } = Object(options) as Record<string, unknown>
    return /[\\/]ts-loader[\\/]/.test(path) && !transpileOnly && !happyPackMode
  })
}

function hostOf(context: Context): Host {
  const options = context.getOptions()
  if (options[HOST]) return options[HOST]
  // Turbopack keys its cache on the variables that a loader reads, so this one is read for every module.
  const key = String([context.rootContext, Object.entries(options), recordDirectory()])
  if (!hosts.has(key)) hosts.set(key, new Host(options).setRoot(context.rootContext))
  const host = hosts.get(key)!
  // Without the plugin, nothing puts the options from package.json into the key of a cache.
  if (host.findOutdatedOptions()) host.setRoot(context.rootContext)
  for (const manifest of host.configuration.manifestsFor()) context.addDependency(manifest)
  return host
}

function withoutStack(error: Error): Error {
  return Object.assign(error, { hideStack: true })
}
