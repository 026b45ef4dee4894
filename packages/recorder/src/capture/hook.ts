// Preloaded into every process and worker of a recorded command. It has to stay small and quiet.
import { appendFileSync } from 'node:fs'
import { createRequire, syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import vm from 'node:vm'
import { threadId } from 'node:worker_threads'
import type * as Inspector from 'node:inspector'
import { currentBrowserRun, recordDirectory } from '@fnspec/project'

/** The first line of a process's log, which shows that it was watched. */
export interface LoggedStart {
  /** The script that the process was started with. */
  readonly main: string | undefined
}

export interface LoggedCall {
  readonly kind: string
  readonly parameters: string
  readonly body: string
  /** The files on the stack, innermost first. */
  readonly stack: string[]
}

const directory = recordDirectory()
const seen = new Set<string>()

function log(kind: string, texts: string[]): void {
  const files = stackFrames().map((frame) => frame.getFileName())
  const isOfInterest = (file: unknown): file is string =>
    typeof file === 'string' && file !== files[0] && !file.startsWith('node:')
  append({
    kind,
    parameters: texts.slice(0, -1).join(','),
    body: texts.at(-1) ?? '',
    stack: [...new Set(files.filter(isOfInterest))],
  })
}

function append(entry: LoggedStart | LoggedCall): void {
  const line = `${JSON.stringify(entry)}\n`
  if (seen.has(line)) return
  seen.add(line)
  try {
    // At once, since a test runner may kill its workers.
    appendFileSync(join(directory!, `${process.pid}-${threadId}.jsonl`), line)
  } catch (error) {
    // A process may outlive the command.
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
  }
}

function stackFrames(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (_error, frames) => frames
  Error.stackTraceLimit = 100
  const frames = new Error().stack as unknown as NodeJS.CallSite[]
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  return frames
}

/** A stand-in for `eval` would make every direct call indirect, so the inspector is asked instead. */
function observeEval(): void {
  const { Session } = createRequire(import.meta.url)('node:inspector') as typeof Inspector
  const session = new Session()
  session.connect()
  session.on('Debugger.scriptParsed', ({ params: { url, hasSourceURL, scriptId } }) => {
    if (url && !hasSourceURL) return
    // Only an indirect call has a frame for the built-in, right below those of this listener.
    const [own, ...frames] = stackFrames()
    const caller = frames.find((frame) => {
      const file = frame.getFileName()
      return file !== own!.getFileName() && !file?.startsWith('node:')
    })
    if (caller?.getFunctionName() !== 'eval' || caller.getLineNumber() !== null) return
    session.post('Debugger.getScriptSource', { scriptId }, (error, result) => {
      if (!error) log('eval', [result.scriptSource])
    })
  })
  session.post('Debugger.enable')
  session.post('Debugger.setSkipAllPauses', { skip: true })
}

/** Runs in each realm, so it may use nothing from outside. */
function observe(report: typeof log): void {
  for (const sample of [
    function () {},
    async function () {},
    function* () {},
    async function* () {},
  ]) {
    const original = sample.constructor as FunctionConstructor
    const make = (args: unknown[], newTarget: unknown): object => {
      const texts = args.map((argument) => `${argument}`)
      const made = Reflect.construct(original, texts, newTarget as FunctionConstructor)
      report(original.name, texts)
      return made
    }
    const proxy = new Proxy(original, {
      apply: (_target, _this, args) => make(args, original),
      construct: (_target, args, newTarget) => make(args, newTarget),
    })
    Object.defineProperty(original.prototype, 'constructor', { value: proxy })
    if (original.name === 'Function') globalThis.Function = proxy
  }
}

if (directory) append({ main: process.argv[1] })
// In a run for the browser, the bundled code reports its calls itself.
if (directory && !currentBrowserRun()) {
  observe(log)
  if (process.features.inspector) observeEval()
  // Test runners give each test a realm of its own.
  const { createContext } = vm
  vm.createContext = (...args) => {
    const context = createContext(...args)
    vm.runInContext(`(${observe})`, context, { filename: 'node:fnspec' })(log)
    return context
  }
  syncBuiltinESMExports()
}
