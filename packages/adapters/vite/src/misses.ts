import { readMiss, type Handling, type Host } from '@fnspec/integration'
import type { ViteDevServer } from 'vite'

const INBOX = '/__fnspec/miss'

/** How the dev server compiles. Its own address passes a policy of `connect-src 'self'`, and never changes. */
export const DEVELOPMENT: Handling = { development: { inbox: INBOX } }

export function showMisses({ middlewares, config }: ViteDevServer, host: Host): void {
  if (!host.recordings.length) return
  middlewares.use(INBOX, (request, response, next) => {
    readMiss(request).then((message) => {
      if (message) config.logger.error(message, { timestamp: true })
      response.writeHead(message ? 204 : 400).end()
    }, next)
  })
}
