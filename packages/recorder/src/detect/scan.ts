import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { parseModule, type Report } from '@fnspec/core'
import { isInstalled, packageOf } from '@fnspec/project'
import { mapLineStartsOf, positionOf } from '@fnspec/text'
import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping'
import { findCodeGeneration } from './sinks.ts'

export interface Finding {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly excerpt: string
  /** `path:line:column` in the source, if there is a map. */
  readonly original: string | undefined
  readonly package: string | undefined
}

const EXCERPT_LENGTH = 80

/** The calls of `eval` and `Function` in a built script, or in the scripts of a page. */
export function scanFile(file: string, report: Report): Finding[] {
  const source = { name: file, text: readFileSync(file, 'utf8') }
  const isPage = file.endsWith('.html')
  if (
    !/eval|Function|constructor/.test(source.text) ||
    (isPage && !source.text.includes('<script'))
  ) {
    return []
  }
  const program = parseModule(source, report, isPage)?.program
  const sinks = program ? findCodeGeneration(program).filter((sink) => sink.isCertain) : []
  const map = sinks.length ? readMap(file, source.text) : undefined

  return sinks
    .map(({ call: { node } }) => node)
    .toSorted((a, b) => a.start! - b.start!)
    .map(({ start, end }) => {
      const { line, column } = positionOf({ source, offset: start! }, mapLineStartsOf(source))
      const origin = map && originalPositionFor(map, { line: line + 1, column })
      const path = origin?.source ?? undefined
      const shortened = path?.replace(/^.*node_modules\/|^\w+:\/\/[^/]*\/|^(\.\.?\/)+/, '')
      return {
        file,
        line: line + 1,
        column: column + 1,
        excerpt:
          source.text
            .slice(start!, Math.min(end!, start! + EXCERPT_LENGTH))
            .replace(/[\s\p{Cc}]+/gu, ' ') + (end! - start! > EXCERPT_LENGTH ? '…' : ''),
        original: path && `${shortened}:${origin!.line}:${origin!.column! + 1}`,
        package: path && isInstalled(path) ? packageOf(`/${path}`).name : undefined,
      }
    })
}

/** A map that can't be read only costs the names of the packages. */
function readMap(file: string, code: string): TraceMap | undefined {
  const url = [...code.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)\s*$/gm)].at(-1)?.[1]
  try {
    if (url?.startsWith('data:')) {
      return new AnyMap(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString())
    }
    const path = [url && resolve(dirname(file), decodeURIComponent(url)), `${file}.map`].find(
      (one) => one && existsSync(one),
    )
    return path ? new AnyMap(readFileSync(path, 'utf8')) : undefined
  } catch {
    return undefined
  }
}
