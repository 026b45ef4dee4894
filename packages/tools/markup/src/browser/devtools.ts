import { spawn, type ChildProcess } from 'node:child_process'
import { EventEmitter } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import { Refusal } from '../refusal.ts'

const FLAGS = [
  '--headless',
  // A pipe, unlike a port, is open to no other program.
  '--remote-debugging-pipe',
  '--no-first-run',
  '--disable-gpu',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
  '--mute-audio',
  '--password-store=basic',
  '--use-mock-keychain',
  // No name or address resolves, for the page or for the browser itself.
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]
const SIGNALS = ['SIGINT', 'SIGTERM'] as const
const KEPT_OF_OUTPUT = 600
const CLOSING_MS = 3000

interface Message {
  readonly id?: number
  readonly method?: string
  readonly sessionId?: string
  readonly params?: unknown
  readonly result?: unknown
  readonly error?: { readonly message: string }
}

/** A headless browser, spoken to in the DevTools protocol. A page's events are emitted under its session's id. */
export class Browser extends EventEmitter {
  private readonly child: ChildProcess
  private readonly answers = new Map<number, (message: Message | Error) => void>()
  private readonly ended: Promise<void>
  private failure: Error | undefined
  private lastId = 0

  constructor(program: string, profile: string) {
    super()
    // As root, Chromium starts only without its sandbox.
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
    this.child = spawn(program, [...FLAGS, ...asRoot, `--user-data-dir=${profile}`], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    })
    let output = ''
    let unread = ''
    const [, , errors, requests, replies] = this.child.stdio as unknown as Readable[]
    errors!.on('data', (chunk) => (output = (output + chunk).slice(-KEPT_OF_OUTPUT)))
    for (const pipe of [requests, replies]) pipe!.on('error', () => {})
    replies!.setEncoding('utf8').on('data', (chunk: string) => {
      const [first, ...rest] = chunk.split('\0')
      const texts = [unread + first, ...rest]
      unread = texts.pop()!
      for (const text of texts) this.receive(JSON.parse(text))
    })

    const interrupt = (): void => this.fail('the run was interrupted, so nothing was recorded.')
    for (const signal of SIGNALS) process.once(signal, interrupt)
    this.ended = new Promise((resolve) => {
      const end = (why: unknown): void => {
        for (const signal of SIGNALS) process.off(signal, interrupt)
        this.fail(
          `the browser ${program} ended early. CHROMIUM_PATH can name another.\n${output || why}`.trim(),
        )
        resolve()
      }
      this.child
        .on('error', end)
        .on('exit', (code, signal) => end(`It exited with ${code ?? signal}.`))
    })
  }

  send<Result = unknown>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure)
      const id = ++this.lastId
      this.answers.set(id, (answer) => {
        if (answer instanceof Error) reject(answer)
        else if (answer.error) reject(new Error(`${method}: ${answer.error.message}`))
        else resolve(answer.result as Result)
      })
      ;(this.child.stdio[3] as Writable).write(
        `${JSON.stringify({ id, method, params, sessionId })}\0`,
      )
    })
  }

  async close(): Promise<void> {
    const force = setTimeout(() => this.child.kill('SIGKILL'), CLOSING_MS)
    // It ends when its pipe does.
    ;(this.child.stdio[3] as Writable).end()
    await this.ended
    clearTimeout(force)
    for (const pipe of this.child.stdio) pipe?.destroy()
  }

  private receive(message: Message): void {
    const { id, method, sessionId, params } = message
    if (id === undefined) return void this.emit(sessionId ?? '', method, params)
    this.answers.get(id)?.(message)
    this.answers.delete(id)
  }

  private fail(reason: string): void {
    this.failure ??= new Refusal(reason)
    for (const answer of this.answers.values()) answer(this.failure)
    this.answers.clear()
  }
}
