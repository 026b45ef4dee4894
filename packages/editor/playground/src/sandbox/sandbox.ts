import type { Verdict } from '@fnspec/example-runner'
import type { Call, Job } from './runner.ts'

export type { Call }

const CALL_SECONDS = 2
/** This includes the start of the worker. */
const LOAD_SECONDS = 5
const HUNG = Symbol('hung')

interface Frame {
  readonly element: HTMLIFrameElement
  readonly loaded: Promise<unknown>
}

/** Runs functions in a worker, within a frame that has no origin and no network. */
export class Sandbox {
  private frame: Frame | undefined
  private isBusy = false
  private runs = 0

  /** Gives the verdict of each call in turn. A later run or `stop` ends it early. Throws if the module fails. */
  async *run(code: string, calls: readonly Call[]): AsyncIterable<Verdict> {
    this.stop()
    const run = this.runs
    // After a call that hangs, the rest go on in a new frame.
    for (let done = 0; done < calls.length; this.endWork()) {
      const isNew = !this.frame
      const { element, loaded } = (this.frame ??= openFrame())
      await loaded
      if (run !== this.runs) return
      this.isBusy = true
      const next = start(element.contentWindow!, { code, calls: calls.slice(done) })
      const failure = await next(LOAD_SECONDS)
      if (run !== this.runs) return
      // An earlier run may have brought the frame down after its last answer.
      if (failure === HUNG && !isNew) continue
      if (failure !== null) {
        this.isBusy = failure === HUNG
        this.stop()
        throw new Error(
          failure === HUNG ? `It was stopped after ${LOAD_SECONDS} seconds.` : String(failure),
        )
      }
      let answer: unknown
      for (; answer !== HUNG && done < calls.length; done++) {
        answer = await next(CALL_SECONDS)
        if (run !== this.runs) return
        yield answer === HUNG ? hung(calls[done]!) : verdictOf(answer)
      }
      this.isBusy = answer === HUNG
    }
  }

  stop(): void {
    this.runs++
    this.endWork()
  }

  /** Code that has not answered may have filled the frame's memory, or its queue. */
  private endWork(): void {
    this.frame?.element.contentWindow?.postMessage(null, '*')
    if (!this.isBusy) return
    this.frame?.element.remove()
    this.frame = undefined
    this.isBusy = false
  }
}

function openFrame(): Frame {
  const element = Object.assign(document.createElement('iframe'), { hidden: true })
  element.sandbox.add('allow-scripts')
  element.src = './sandbox.html'
  document.body.append(element)
  return { element, loaded: new Promise((resolve) => element.addEventListener('load', resolve)) }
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
