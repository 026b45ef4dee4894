import type { IncomingMessage } from 'node:http'
import type { Inbox } from '@fnspec/recorder'

/** In development, a page posts each call that was not recorded, and the terminal shows it. */
const MOST_BYTES = 16_384

/** For a host with a server of its own. A page of another site can't send this type without asking first. */
export async function readMiss(request: IncomingMessage): Promise<string | undefined> {
  if (request.headers['content-type'] !== 'application/json') return undefined
  const { readBody } = await import('@fnspec/recorder')
  return toMessage(await readBody(request, MOST_BYTES))
}

/** For a host without one. */
export async function listenForMisses(show: (message: string) => void): Promise<Inbox> {
  const { openInbox } = await import('@fnspec/recorder')
  return openInbox(MOST_BYTES, (text) => {
    const message = toMessage(text)
    if (message) show(message)
  })
}

function toMessage(json: string | undefined): string | undefined {
  try {
    // Control characters would let a page write anything over the terminal.
    return `fnspec: ${(JSON.parse(json!) as string).replace(/[^\P{Cc}\n]/gu, ' ')}`
  } catch {
    return undefined
  }
}
