import { readFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import {
  MEMBER_ID,
  RECORDED_ID,
  SCRIPT_ID,
  SPEC_ID,
  Upkeep,
  bunLoaderOf,
  failureOf,
  isForData,
  withInlineMap,
  type Host,
  type Message,
  type Outcome,
} from '@fnspec/integration'
import type { Builder, Loaded, Module } from '@fnspec/register'

/** Bun drops the query of a file's path, but not in a namespace of a plugin's own. */
const WITH_QUERY = 'fnspec'

const AS_DATA = 'fnspec-as-data'

declare const Bun: { resolveSync(path: string, from: string): string }

export function bundlerHooks(build: Builder, host: Host): void {
  const handling = { mayRunSloppy: (build.config?.format ?? 'esm') !== 'esm' }
  const loadSpec = async ({ path, pluginData }: Module): Promise<Loaded> =>
    pluginData === AS_DATA ? undefined : settle(await host.load(path, handling), 'js')

  const upkeep = new Upkeep(host)
  build.onStart(() => upkeep.begin())
  build.onEnd(async ({ success }) => warn(await upkeep.end(success)))
  for (const filter of [RECORDED_ID, MEMBER_ID]) {
    build.onResolve({ filter }, ({ path, importer }) => ({
      path: resolve(dirname(importer), path),
      namespace: WITH_QUERY,
    }))
    build.onLoad({ filter, namespace: WITH_QUERY }, loadSpec)
  }
  // Only here does Bun tell that a file is imported for its text or its path.
  for (const filter of [SPEC_ID, SCRIPT_ID]) {
    build.onResolve({ filter }, ({ path, importer, with: attributes }) =>
      isForData(attributes?.type)
        ? { path: Bun.resolveSync(path, dirname(importer)), pluginData: AS_DATA }
        : undefined,
    )
  }
  build.onLoad({ filter: SPEC_ID, namespace: 'file' }, loadSpec)
  build.onLoad({ filter: SCRIPT_ID, namespace: 'file' }, async ({ path, pluginData }) =>
    pluginData === AS_DATA
      ? undefined
      : settle(
          await host.transform(await readFile(path, 'utf8'), path, handling),
          bunLoaderOf(path),
        ),
  )
}

/** Unlike esbuild, Bun takes no messages in a result. */
function settle(outcome: Outcome | undefined, loader: string): Loaded {
  if (!outcome) return undefined
  warn(outcome.warnings)
  if (outcome.errors.length) throw failureOf(outcome.errors)
  return outcome.output && { contents: withInlineMap(outcome.output), loader }
}

function warn(warnings: readonly Message[]): void {
  for (const { text } of warnings) console.warn(text)
}
