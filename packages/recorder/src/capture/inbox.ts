import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'

/** A place that pages can post text to. */
export interface Inbox {
  readonly url: string
  close(): void
}

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'content-type',
  'access-control-allow-private-network': 'true',
}

/**
 * Listens on loopback, at a path that is a fresh secret, since any open page can reach the port. A text
 * of more than `mostBytes` is refused, and `receive` gets nothing in its place. It keeps no process alive.
 */
export async function openInbox(
  mostBytes: number,
  receive: (text: string | undefined) => void,
): Promise<Inbox> {
  const path = Buffer.from(`/${randomBytes(24).toString('hex')}`)
  const server = createServer((request, response) => {
    const asked = Buffer.from(request.url ?? '')
    if (asked.length !== path.length || !timingSafeEqual(asked, path)) {
      return void response.writeHead(403, { connection: 'close' }).end()
    }
    if (request.method !== 'POST') return void response.writeHead(204, CORS).end()
    readBody(request, mostBytes).then(
      (text) => {
        receive(text)
        response.writeHead(text === undefined ? 413 : 204, CORS).end()
      },
      () => response.destroy(),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  server.unref().on('connection', (socket) => socket.unref())
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    close: () => server.close().closeAllConnections(),
  }
}

/** Nothing if it is too long. The rest is then read and dropped, so that the sender hears the answer. */
export async function readBody(
  request: IncomingMessage,
  mostBytes: number,
): Promise<string | undefined> {
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length
    if (length <= mostBytes) chunks.push(chunk)
  }
  return length <= mostBytes ? Buffer.concat(chunks).toString() : undefined
}
