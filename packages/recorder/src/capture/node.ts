import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { isInstalled, readManifest, toPosix } from '@fnspec/project'
import { mapLineStartsOf, type Range } from '@fnspec/text'
import { probeKeys } from '../detect/idioms.ts'
import type { Sink } from '../detect/sinks.ts'
import { readModule, type Module } from '../redirect/module.ts'
import { callOf, keyOf } from '../shipped/call.ts'
import { attribute, toFile } from './attribute.ts'
import { runWatched, withLogFolder } from './command.ts'
import { hasLosses, readLogs, type Site } from './logs.ts'
import type { Capture, Observer } from './sighting.ts'

/** Where the engine places a call: at `new`, at the last name of its callee, or at its parenthesis. */
const CALL_START = /new\b|[\w$#]*\s*(?:\?\.)?\(/y

/** Runs a command, and gives what its own code and libraries asked Node to make code of. */
export function captureInNode(
  command: readonly string[],
  only: readonly string[],
  observer: Observer,
): Promise<Capture> {
  return withLogFolder(async (directory) => {
    const exit = await runWatched(command, directory)
    const logs = readLogs(directory)
    const modules = new Map<string, Module | undefined>()
    function moduleAt(name: string): Module | undefined {
      if (!modules.has(name)) {
        modules.set(name, readModule({ name, text: readFileSync(name, 'utf8') }, undefined))
      }
      return modules.get(name)
    }
    const isReached = (site: Site, index: number): boolean => {
      const file = toFile(site.file)
      return !!file && isAtSink(site, moduleAt(file), index > 0)
    }

    for (const { logged, file, owner, isOfTool } of attribute(logs, only)) {
      const { kind, parameters, body, syntaxError, sites } = logged
      const call = callOf(kind, [parameters, body])
      const version = isInstalled(file) ? readManifest(owner.directory).version : undefined
      const reported = { ...call, package: owner.name, version, syntaxError }
      if (isOfTool) {
        observer.addOfTool(reported)
        continue
      }
      const isDirect = kind === 'direct eval'
      if (isDirect || !sites.some(isReached)) {
        const site = sites.find((one) => toFile(one.file) === file)
        const place = toPosix(relative('', file)) + (site ? `:${site.line}:${site.column}` : '')
        observer.addStray({ stray: isDirect ? kind : 'unseen', place, code: body })
      }
      if (isDirect) continue
      const isProbe = probeKeys(moduleAt(file)?.sinks ?? []).includes(keyOf(call))
      observer.add({ ...reported, isProbe })
    }
    return { ...exit, wasWatched: logs.length > 0, hasLosses: hasLosses(directory) }
  })
}

/** Further up the stack, only a call that hands the constructor over counts. */
function isAtSink({ line, column }: Site, module: Module | undefined, isCaller: boolean): boolean {
  if (!module) return false
  const { source } = module
  const sinks = module.sinks.filter(({ call, passedAt, kind }) =>
    isCaller ? passedAt === call : kind !== 'direct eval',
  )
  const offset = (CALL_START.lastIndex = (mapLineStartsOf(source)[line - 1] ?? NaN) + column - 1)
  // A test runner may have compiled the file, and then its places say nothing.
  if (Number.isNaN(offset) || !CALL_START.test(source.text)) return sinks.length > 0
  return sinks.some(({ call }) => reaches(call, offset, source.text))
}

function reaches({ node, parent }: Sink['call'], offset: number, code: string): boolean {
  const covers = ({ start, end }: Range): boolean => start <= offset && offset < end
  if (covers(node) || !/\.bind\b/.test(code.slice(node.callee.start, node.callee.end))) {
    return covers(node)
  }
  // What is bound is called at once, or by the name that it is given.
  const name = /([\w$]+)\s*[=:]\s*$/.exec(code.slice(parent!.node.start, node.start))?.[1]
  return covers(parent!.node) || (!!name && code.slice(offset, offset + 80).includes(`${name}(`))
}
