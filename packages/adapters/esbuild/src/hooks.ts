import { readFile } from 'node:fs/promises'
import { dirname, extname } from 'node:path'
import {
  SCRIPT_ID,
  SPEC_ID,
  isCodeType,
  loaderOf,
  withInlineMap,
  type Handling,
  type Host,
  type Message,
  type Outcome,
} from '@fnspec/integration'
import type { Loader, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'

export function esbuildHooks(build: PluginBuild, host: Host, given: Handling = {}): void {
  const { format, bundle, platform } = build.initialOptions
  // esbuild adds no `"use strict"` when it turns an ES module into anything else.
  const isEsm = format ? format === 'esm' : !bundle || platform === 'neutral'
  const handling = {
    ...given,
    mayRunSloppy: !isEsm,
    ignoresIncomingMap: true,
    loadsAtOnce: !bundle,
  }

  build.onLoad(
    { filter: SPEC_ID, namespace: 'file' },
    async ({ path, suffix, with: attributes }) =>
      isCodeType(attributes.type)
        ? resultOf(await host.load(path + suffix, handling), path, 'js')
        : undefined,
  )

  build.onLoad(
    { filter: SCRIPT_ID, namespace: 'file' },
    async ({ path, suffix, with: attributes }) => {
      const loader = build.initialOptions.loader?.[extname(path)] ?? (loaderOf(path) as Loader)
      if (attributes.type || !/^[jt]sx?$/.test(loader)) return undefined
      return resultOf(
        await host.transform(await readFile(path, 'utf8'), path + suffix, handling),
        path,
        loader,
      )
    },
  )
}

function resultOf(
  outcome: Outcome | undefined,
  path: string,
  loader: Loader,
): OnLoadResult | undefined {
  if (!outcome) return undefined
  const { output, dependencies, missing, folders, errors, warnings } = outcome
  return {
    ...(output && { contents: withInlineMap(output), loader, resolveDir: dirname(path) }),
    watchFiles: [path, ...dependencies, ...missing],
    watchDirs: [...folders],
    errors: errors.map(toEsbuildMessage),
    warnings: warnings.map(toEsbuildMessage),
  }
}

export function toEsbuildMessage({ diagnostic }: Message): PartialMessage {
  const { code, message, file, line, column, hint, frame, lineText } = diagnostic
  const notes = [hint, /\n {2}(It returned:[^]*)/.exec(frame)?.[1]]
    .filter(Boolean)
    .map((text) => ({ text: text! }))
  // esbuild counts columns in bytes, from 0.
  const offset = lineText ? Buffer.byteLength(lineText.slice(0, column - 1)) : column - 1
  return { text: `${message} [${code}]`, location: { file, line, column: offset, lineText }, notes }
}
