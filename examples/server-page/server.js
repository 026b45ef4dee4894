import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import './build.js'
import { page } from './page.js'

const BASKET = [
  { name: 'Tea', price: 3.5, count: 2 },
  { name: 'Bread & butter', price: 4.2, count: 1 },
]

// New code can only run, and be reported, under a looser policy.
const policy = process.argv.includes('--recording')
  ? "default-src 'self' 'unsafe-eval' http://127.0.0.1:*"
  : "default-src 'self'"

const server = createServer(({ url }, response) => {
  const isScript = url === '/client.js'
  response.writeHead(200, {
    'content-type': isScript ? 'text/javascript' : 'text/html',
    'content-security-policy': policy,
  })
  response.end(isScript ? readFileSync('dist/client.js') : page(BASKET))
})

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () =>
  console.log(`Serving http://127.0.0.1:${server.address().port}/`),
)
