import type { Work } from '../work.ts'
import { compile } from './compile.ts'

addEventListener('message', ({ data, ports }: MessageEvent<Work>) => {
  const port = ports[0]!
  port.postMessage('started')
  try {
    port.postMessage(compile(data))
  } catch (error) {
    port.postMessage(error)
  }
})
