import { dirname, resolve } from 'node:path'
import type { Destination } from '@fnspec/core'
import type { SourceMap } from '@fnspec/text'
import type { UnpluginOptions } from 'unplugin'
import type { Host } from './host.ts'
import { MODULE_ID, RECORDED_ID, SPEC_ID, fileOf } from './ids.ts'
import { failureOf, type Message, type Outcome } from './outcome.ts'

/** The part of a plugin's context that Vite, Rollup and Rolldown have in common. */
interface Channel {
  addWatchFile(file: string): void
  warn(log: { message: string; pluginCode: string }): void
}

/** The hooks for Vite, Rollup and Rolldown. Their filters keep other modules out of JavaScript. */
export function rollupHooks(host: Host, destination: Destination = {}): UnpluginOptions {
  return {
    name: 'fnspec',
    enforce: 'pre',
    buildStart: () => host.beginSweep(),
    async buildEnd() {
      warn(this, await host.endSweep())
    },
    ...(host.options.recorded?.length && {
      resolveId: {
        filter: { id: RECORDED_ID },
        handler(id: string, importer: string | undefined) {
          if (!id.startsWith('.') || !importer) return null
          return resolve(dirname(importer), id)
        },
      },
    }),
    load: {
      filter: { id: SPEC_ID },
      async handler(id) {
        if (!host.isSpec(id)) return undefined
        // Rollup watches only the modules that it read itself.
        this.addWatchFile(fileOf(id)!)
        const output = settle(this, await host.load(id, destination))
        return output && { ...output, moduleType: 'js' }
      },
    },
    transform: {
      filter: { id: MODULE_ID, code: host.codeFilter },
      async handler(code, id) {
        const outcome = await host.transform(code, id, destination)
        const output = settle(this, outcome)
        return (
          output && {
            ...output,
            meta: { fnspec: { readsFiles: outcome!.dependencies.length > 0 } },
          }
        )
      },
    },
  }
}

/** Hands an outcome to the host: files to watch, then warnings, then the code or the error. */
export function settle(
  context: object,
  outcome: Outcome | undefined,
): { code: string; map: SourceMap } | undefined {
  if (!outcome) return undefined
  for (const file of outcome.dependencies) (context as Channel).addWatchFile(file)
  warn(context, outcome.warnings)
  if (!outcome.errors.length) return outcome.output

  const { file, line, column, code } = outcome.errors[0]!.diagnostic
  // The message has its frames. A blank one keeps Vite from adding another.
  const details = {
    id: file,
    loc: { file, line, column: column - 1 },
    pluginCode: code,
    frame: ' ',
    plugin: 'fnspec',
  }
  throw Object.assign(failureOf(outcome.errors), details)
}

function warn(context: object, warnings: readonly Message[]): void {
  for (const { text, diagnostic } of warnings) {
    ;(context as Channel).warn({ message: text, pluginCode: diagnostic.code })
  }
}

type Transform = (this: unknown, code: string, id: string, ...rest: unknown[]) => unknown

interface ForeignPlugin {
  name: string
  transform?: unknown
}

const wrapped = new WeakSet<ForeignPlugin>()

/** Puts `wrap` around the transform hook of another plugin, once. */
export function wrapTransform(
  plugin: ForeignPlugin,
  wrap: (transform: Transform) => Transform,
): void {
  const hook = plugin.transform as Transform | { handler: Transform } | undefined
  if (!hook || wrapped.has(plugin)) return
  wrapped.add(plugin)
  plugin.transform =
    typeof hook === 'function' ? wrap(hook) : { ...hook, handler: wrap(hook.handler) }
}

/** These plugins would parse a compiled spec as JSON, wherever they stand in the list. */
export function shieldFromJsonPlugins(plugins: readonly ForeignPlugin[], host: Host): void {
  for (const plugin of plugins.filter(({ name }) => name === 'json' || name === 'vite:json')) {
    wrapTransform(
      plugin,
      (transform) =>
        function (code, id, ...rest) {
          // The CommonJS plugin's wrapper around a spec has the spec's name in its id.
          return host.isSpec(id) || (id.startsWith('\0') && SPEC_ID.test(id))
            ? null
            : transform.call(this, code, id, ...rest)
        },
    )
  }
}
