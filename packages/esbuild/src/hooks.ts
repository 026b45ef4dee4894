import { readFile } from 'node:fs/promises'
import { dirname, extname } from 'node:path'
import { SPEC_ID, withInlineMap, type Host, type Message, type Outcome } from '@fnspec/unplugin'
import type { Loader, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'

/** Components are left out: their own plugins have to load them, and esbuild can't chain two. */
const SCRIPT = /\.[cm]?[jt]sx?$/

export function esbuildHooks(build: PluginBuild, host: Host): void {
  const { format, bundle, platform } = build.initialOptions
  // esbuild adds no `"use strict"` when it turns an ES module into anything else.
  const isEsm = format ? format === 'esm' : !bundle || platform === 'neutral'
  const destination = { mayRunSloppy: !isEsm }

  build.onLoad({ filter: SPEC_ID, namespace: 'file' }, async ({ path, suffix }) =>
    resultOf(await host.load(path + suffix, destination), path, 'js'),
  )

  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path, suffix }) => {
    const ending = extname(path)
    const loader =
      build.initialOptions.loader?.[ending] ?? (ending.replace(/^\.[cm]?/, '') as Loader)
    if (!/^[jt]sx?$/.test(loader)) return undefined
    return resultOf(
      await host.transform(await readFile(path, 'utf8'), path + suffix, destination),
      path,
      loader,
    )
  })
}

function resultOf(
  outcome: Outcome | undefined,
  path: string,
  loader: Loader,
): OnLoadResult | undefined {
  if (!outcome) return undefined
  const { output, dependencies, errors, warnings } = outcome
  return {
    ...(output && { contents: withInlineMap(output), loader, resolveDir: dirname(path) }),
    watchFiles: [path, ...dependencies],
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
