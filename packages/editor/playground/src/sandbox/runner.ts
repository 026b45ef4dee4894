// The worker in which the user's functions run. It has the policy of the frame, and so no network.

import { functionAt, messageOf, tryExample, type Example, type Tools } from '@fnspec/example-runner'
import inspect from 'object-inspect'
import { isSameData } from './same-data.ts'

export interface Call {
  readonly name: string
  readonly path: readonly (string | number)[]
  readonly example: Example
}

export interface Job {
  readonly code: string
  readonly calls: readonly Call[]
}

const TOOLS: Tools = {
  isEqual: isSameData,
  describe: (value) => inspect(value, { depth: 8 }),
}

/** A loop that logs would keep the browser busy long after it was stopped. */
const MOST_LOGS = 1000
let logs = 0
for (const [name, log] of Object.entries(console)) {
  if (typeof log !== 'function') continue
  Object.assign(console, {
    [name]: (...args: unknown[]) => (logs++ < MOST_LOGS ? log(...args) : undefined),
  })
}

const addressOf = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))

/** Answers once for the module, with an error's message or with null, and then once for each call. */
async function run({ code, calls }: Job, port: MessagePort): Promise<void> {
  let exports: object
  try {
    // Through a second module, since one that exports `then` can't be awaited.
    const wrapper = addressOf(`export * as functions from ${JSON.stringify(addressOf(code))}`)
    exports = (await import(/* @vite-ignore */ wrapper)).functions
  } catch (error) {
    return port.postMessage(messageOf(error, TOOLS.describe))
  }
  port.postMessage(null)
  for (const { name, path, example } of calls) {
    port.postMessage(await tryExample(name, functionAt(exports, path), example, TOOLS))
  }
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<Job>) => run(data, port!))
