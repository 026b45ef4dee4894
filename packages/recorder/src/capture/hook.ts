// Preloaded into every process and worker of a recorded command. It has to stay small and quiet.
import { appendFileSync, existsSync, renameSync, writeFileSync, writeSync } from 'node:fs'
import { createRequire, syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import vm from 'node:vm'
import { threadId } from 'node:worker_threads'
import type * as Inspector from 'node:inspector'
import { currentBrowserRun, recordDirectory } from '@fnspec/project'
import { observe, type OnConstruct } from '../shipped/observe.ts'
import { LOST, type LoggedCall, type LoggedStart, type Site } from './logs.ts'

/** A helper that is handed the constructor stands this near to the call that hands it over. */
const MOST_SITES = 4

const directory = recordDirectory()
const seen = new Set<string>()
let hasLost = false

function log(kind: string, texts: string[], frames: NodeJS.CallSite[], syntaxError?: string): void {
  const isOwn = (file: string | null | undefined): boolean => !!file?.startsWith('node:')
  const callers = frames.filter((frame) => frame.getLineNumber() && !isOwn(frame.getFileName()))
  const sites = callers.map((frame): Site => ({
    file: frame.getFileName() ?? undefined,
    line: frame.getLineNumber()!,
    column: frame.getColumnNumber()!,
  }))
  append({
    kind,
    parameters: texts.slice(0, -1).join(','),
    body: texts.at(-1) ?? '',
    syntaxError,
    stack: [...new Set(sites.flatMap(({ file }) => file ?? []))],
    sites: sites.slice(0, MOST_SITES),
  })
}

const logConstruction: OnConstruct = (kind, texts, trap, syntaxError) =>
  log(kind, texts, framesBelow(trap), syntaxError)

function append(entry: LoggedStart | LoggedCall): void {
  const line = `${JSON.stringify(withoutPrototypes(entry))}\n`
  if (hasLost || seen.has(line)) return
  seen.add(line)
  const file = join(directory!, `${process.pid}-${threadId}.jsonl`)
  try {
    // At once, since a test runner may kill its workers.
    appendFileSync(file, line)
  } catch (error) {
    hasLost = true
    // A process may outlive the command. And no error is thrown, since a library may swallow it.
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') admitLoss(file, error)
  }
}

/** A program may have given every array or object a `toJSON`. */
function withoutPrototypes(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  Object.values(value).forEach(withoutPrototypes)
  return Object.setPrototypeOf(value, null)
}

/** The first two ways need no room on the disk. */
function admitLoss(file: string, error: unknown): void {
  const mark = join(directory!, LOST)
  try {
    writeFileSync(mark, '')
  } catch {
    try {
      if (!existsSync(mark)) renameSync(file, mark)
    } catch {
      writeSync(2, `fnspec: this process can't write its log of calls. ${error}\n`)
      process.on('exit', () => void (process.exitCode ||= 1))
    }
  }
}

function framesBelow(fn: Function): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (_error, frames) => frames
  Error.stackTraceLimit = 100
  const holder = { stack: [] }
  Error.captureStackTrace(holder, fn)
  const { stack } = holder
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  return stack
}

/** A stand-in for `eval` would make every direct call indirect, so the inspector is asked instead. */
function observeEval(): void {
  const { Session } = createRequire(import.meta.url)('node:inspector') as typeof Inspector
  const session = new Session()
  type Event = Inspector.InspectorNotification<Inspector.Debugger.ScriptParsedEventDataType>

  function onScript({ method, params: { url, hasSourceURL, scriptId } }: Event): void {
    if (url && !hasSourceURL) return
    const all = framesBelow(onScript)
    const frames = all.slice(all.findLastIndex((one) => one.getFileName() === 'node:inspector') + 1)
    const [caller] = frames
    if (!caller) return
    // Only an indirect call has a frame for the built-in.
    const isBuiltIn = !caller.getLineNumber()
    if (
      isBuiltIn ? caller.getFunctionName() !== 'eval' : caller.getFileName()?.startsWith('node:')
    ) {
      return
    }
    session.post('Debugger.getScriptSource', { scriptId }, (error, result) => {
      if (error) return
      const script = result.scriptSource
      if (!isBuiltIn) log('direct eval', [script.slice(0, 200)], frames)
      else log('eval', [script], frames, method.endsWith('Parsed') ? undefined : faultOf(script))
    })
  }

  session.connect()
  session.on('Debugger.scriptParsed', onScript).on('Debugger.scriptFailedToParse', onScript)
  session.post('Debugger.enable')
  session.post('Debugger.setSkipAllPauses', { skip: true })
}

function faultOf(script: string): string | undefined {
  try {
    return void new vm.Script(script)
  } catch (error) {
    return (error as Error).message
  }
}

if (directory) append({ main: process.argv[1] })
// In a run for the browser, the bundled code reports its calls itself.
if (directory && !currentBrowserRun()) {
  observe(logConstruction)
  if (process.features.inspector) observeEval()
  // Test runners give each test a realm of its own.
  const { createContext } = vm
  vm.createContext = (...args) => {
    const context = createContext(...args)
    vm.runInContext(`(${observe})`, context, { filename: 'node:fnspec' })(logConstruction)
    return context
  }
  syncBuiltinESMExports()
}
