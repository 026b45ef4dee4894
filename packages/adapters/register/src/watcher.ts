import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { ownFile, warnOfMoved } from '@fnspec/project'

let relay: MessagePort | undefined

/** Under `node --watch`, tells Node of files that it didn't load itself, as its own loader would. */
export function reportToWatcher(files: readonly string[]): void {
  if (!files.length || !process.env.WATCH_REPORT_DEPENDENCIES) return
  if (relay) return relay.postMessage(files, [])
  // On Linux, Node gives up on a message at a file that is missing, but can watch its folder.
  for (const file of files) {
    process.send?.({ 'watch:require': existsSync(file) ? [file] : [dirname(file), file] })
  }
}

/** Tells whether `node --watch` listens. It requires a file, to see what Node itself sends for that. */
export function checkWatcher(): boolean {
  const isWatched = !!process.env.WATCH_REPORT_DEPENDENCIES
  const { send } = process
  if (!send) return isWatched
  const sent: object[] = []
  process.send = (message: object) => sent.push(message) > 0
  try {
    createRequire(import.meta.url)(ownFile('package.json'))
  } finally {
    process.send = send
  }
  const isKnown = sent.some((message) => 'watch:require' in Object(message))
  if (isWatched ? !isKnown : sent.length) warnOfMoved("Node's message to its watcher")
  return isWatched
}

/** Hooks on a thread of their own can't reach the watcher, so they are given this port to the main one. */
export function openRelay(): MessagePort {
  const { port1, port2 } = new MessageChannel()
  port1.on('message', reportToWatcher).unref()
  // A spec with an error ends the process before the message is handled.
  process.on('exit', () => {
    for (let next; (next = receiveMessageOnPort(port1));) reportToWatcher(next.message)
  })
  return port2
}

export function useRelay(port: MessagePort | undefined): void {
  relay = port
}
