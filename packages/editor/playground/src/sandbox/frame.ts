/// <reference types="vite/client" />

// The script of the sandboxed frame. No user code runs here: a frame can navigate, and can't be stopped.

import Runner from './runner.ts?worker&inline'

let runner: Worker | undefined

/** Each message ends the worker before it. One with a port starts the next. */
addEventListener('message', ({ source, data, ports }) => {
  // In a frame that is not sandboxed, this page would have the origin of its server.
  if (source !== parent || origin !== 'null') return
  runner?.terminate()
  runner = ports.length ? new Runner() : undefined
  runner?.postMessage(data, [...ports])
})
