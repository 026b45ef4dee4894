import { specNameOf, type Work } from '../work.ts'
import type { Compiled } from './compile.ts'

const PATIENCE_SECONDS = 5

/** Compiles in a worker, since a rule's pattern may search for ever. Takes one request at a time. */
export class Compiler {
  private worker: Worker | undefined

  compile(work: Work): Promise<Compiled> {
    const worker = (this.worker ??= new Worker(new URL('./worker.ts', import.meta.url)))
    const { port1, port2 } = new MessageChannel()
    const done = new AbortController()
    let timer: ReturnType<typeof setTimeout> | undefined

    return new Promise<Compiled>((resolve) => {
      const giveUp = (message: string): void => {
        worker.terminate()
        this.worker = undefined
        const place = { file: specNameOf(work.spec), line: 1, column: 1 }
        const named = work.files.map(([name]) => name)
        resolve({ named, messages: [{ ...place, code: '', severity: 'error', message }] })
      }
      worker.addEventListener('error', () => giveUp('The compiler could not be loaded.'), done)
      port1.addEventListener('message', ({ data }: MessageEvent<'started' | Compiled | Error>) => {
        if (data instanceof Error) giveUp(`The compiler failed: ${data.message}`)
        else if (data !== 'started') resolve(data)
        else {
          // The time to download the worker doesn't count.
          const message = `Compiling was stopped after ${PATIENCE_SECONDS} seconds. A rule's pattern may never finish.`
          timer = setTimeout(giveUp, PATIENCE_SECONDS * 1000, message)
        }
      })
      port1.start()
      worker.postMessage(work, [port2])
    }).finally(() => {
      clearTimeout(timer)
      done.abort()
      port1.close()
    })
  }
}
