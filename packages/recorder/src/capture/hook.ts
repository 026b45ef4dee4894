// Preloaded into every process and worker of a recorded command. It has to stay small and quiet.
import { appendFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import vm from 'node:vm'
import { threadId } from 'node:worker_threads'

/** One line of a process's log. */
export interface LoggedCall {
  kind: string
  parameters: string
  body: string
  /** The files on the stack, innermost first. */
  stack: string[]
  /** The script that the process was started with. */
  main: string | undefined
}

// In the very variable that loads this file, so that a runner which filters the environment keeps both or neither.
const named = /fnspec-record-to-([\da-f]+)/.exec(process.env.NODE_OPTIONS ?? '')?.[1]
const directory = named && Buffer.from(named, 'hex').toString()
const seen = new Set<string>()

function log(kind: string, texts: string[]): void {
  const call: LoggedCall = {
    kind,
    parameters: texts.slice(0, -1).join(','),
    body: texts.at(-1) ?? '',
    stack: stackFiles(),
    main: process.argv[1],
  }
  const line = `${JSON.stringify(call)}\n`
  if (seen.has(line)) return
  seen.add(line)
  append(line)
}

function append(line: string): void {
  try {
    // At once, since a test runner may kill its workers.
    appendFileSync(join(directory!, `${process.pid}-${threadId}.jsonl`), line)
  } catch (error) {
    // A process may outlive the command.
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
  }
}

function stackFiles(): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (_error, frames) => frames.map((frame) => frame.getFileName())
  Error.stackTraceLimit = 100
  const files = new Error().stack as unknown as (string | undefined)[]
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  return [
    ...new Set(
      files.filter((file) => file && file !== files[0] && !file.startsWith('node:')) as string[],
    ),
  ]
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

if (directory) {
  // An empty log shows that this process was watched.
  append('')
  observe(log)
  // Test runners give each test a realm of its own.
  const { createContext } = vm
  vm.createContext = (...args) => {
    const context = createContext(...args)
    vm.runInContext(`(${observe})`, context, { filename: 'node:fnspec' })(log)
    return context
  }
  syncBuiltinESMExports()
}
