import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import nunjucks from 'nunjucks'
import './build.js'

const BASKET = [
  { name: 'Tea', price: 3.5, count: 2 },
  { name: 'Bread & butter', price: 4.2, count: 1, stock: 2 },
]

const escapeJs = (text) => JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")
const views = nunjucks.configure('views').addFilter('escapejs', escapeJs)

const server = createServer(({ url }, response) => {
  const isScript = url === '/client.js'
  response.writeHead(200, {
    'content-type': isScript ? 'text/javascript' : 'text/html',
    'content-security-policy': "default-src 'self'",
  })
  response.end(
    isScript ? readFileSync('dist/client.js') : views.render('basket.njk', { basket: BASKET }),
  )
})

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () =>
  console.log(`Serving http://127.0.0.1:${server.address().port}/`),
)
