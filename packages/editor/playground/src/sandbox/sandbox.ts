import type { Verdict } from '@fnspec/example-runner'
import type { Call, Job } from './runner.ts'

export type { Call }

const CALL_SECONDS = 2
/** This includes the start of the worker. */
const LOAD_SECONDS = 5
const HUNG = Symbol('hung')

/** Runs functions in a worker, within a frame that has no origin and no network. */
export class Sandbox {
  private frame: Promise<Window> | undefined
  private runs = 0

  /** Gives the verdict of each call in turn. A later run or `stop` ends it early. Throws if the module fails. */
  async *run(code: string, calls: readonly Call[]): AsyncIterable<Verdict> {
    const run = ++this.runs
    const frame = await (this.frame ??= openFrame())
    // A call that hangs costs its worker, and the rest go on in a new one.
    for (let done = 0; done < calls.length && run === this.runs;) {
      const next = start(frame, { code, calls: calls.slice(done) })
      const failure = await next(LOAD_SECONDS)
      if (run !== this.runs) return
      if (failure !== null) {
        this.stop()
        throw new Error(
          failure === HUNG ? `It was stopped after ${LOAD_SECONDS} seconds.` : String(failure),
        )
      }
      for (let answer; answer !== HUNG && done < calls.length; done++) {
        answer = await next(CALL_SECONDS)
        if (run !== this.runs) return
        yield answer === HUNG ? hung(calls[done]!) : verdictOf(answer)
      }
    }
    if (run === this.runs) this.stop()
  }

  stop(): void {
    this.runs++
    void this.frame?.then((frame) => frame.postMessage(null, '*'))
  }
}

function openFrame(): Promise<Window> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true })
  frame.sandbox.add('allow-scripts')
  frame.src = './sandbox.html'
  document.body.append(frame)
  return new Promise((resolve) =>
    frame.addEventListener('load', () => resolve(frame.contentWindow!)),
  )
}

/** Gives a function that waits for the next answer. */
function start(frame: Window, job: Job): (seconds: number) => Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  const answers = new ReadableStream<unknown>({
    start: (queue) => port1.addEventListener('message', ({ data }) => queue.enqueue(data)),
  }).getReader()
  port1.start()
  frame.postMessage(job, '*', [port2])
  return (seconds) =>
    Promise.race([
      answers.read().then(({ value }) => value),
      new Promise((resolve) => setTimeout(resolve, seconds * 1000, HUNG)),
    ])
}

function hung({ name, example: { args = [] } }: Call): Verdict {
  const call = `${name}(${JSON.stringify(args).slice(1, -1)})`
  return {
    passed: false,
    call,
    expected: 'an answer',
    actual: `stopped after ${CALL_SECONDS} seconds`,
  }
}

/** The functions share their worker with the code that answers, so an answer may be anything. */
function verdictOf(answer: unknown): Verdict {
  const { passed, call, expected, actual } = Object(answer) as Record<string, unknown>
  const text = (value: unknown): string => (typeof value === 'string' ? value.slice(0, 5000) : '')
  return {
    passed: passed === true,
    call: text(call),
    expected: text(expected),
    actual: text(actual),
  }
}
