import { createHash, randomUUID, timingSafeEqual } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { FnspecError } from 'fnspec/compiler'
import { forms, modules, publish } from './store.js'

// Whoever may publish may run code in the page.
const TOKEN = process.env.TOKEN ?? randomUUID()
const MOST_BYTES = 1_000_000
const PAGES = new Map([
  ['/', ['index.html', 'text/html']],
  ['/page.js', ['page.js', 'text/javascript']],
])

const read = (file) => readFileSync(new URL(file, import.meta.url))
const digest = (text) => createHash('sha256').update(text).digest()
const json = (status, value) => ({ status, type: 'application/json', body: JSON.stringify(value) })

async function put(name, request) {
  const { authorization = '', 'content-length': length } = request.headers
  if (!timingSafeEqual(digest(authorization), digest(`Bearer ${TOKEN}`))) {
    return json(401, { problems: [{ message: 'This needs the token.' }] })
  }
  if (!(length <= MOST_BYTES)) {
    return json(413, { problems: [{ message: 'This form is too large.' }] })
  }
  try {
    return json(200, { module: publish(name, await buffer(request)) })
  } catch (error) {
    // fnspec takes JSON with comments, and `JSON.parse` does not.
    if (error instanceof SyntaxError) return json(422, { problems: [{ message: error.message }] })
    if (!(error instanceof FnspecError)) throw error
    const problems = error.diagnostics.map(({ line, column, message, hint }) => ({
      line,
      column,
      message,
      hint,
    }))
    return json(422, { problems })
  }
}

async function answer(request) {
  const { method, url } = request
  const [, name] = /^\/forms\/([\w-]+)$/.exec(url) ?? []
  if (name && method === 'PUT') return put(name, request)
  if (forms.has(name)) return json(200, forms.get(name))
  if (modules.has(url)) {
    const cache = 'public, max-age=31536000, immutable'
    return { type: 'text/javascript', body: modules.get(url), cache }
  }
  const [file, type] = PAGES.get(url) ?? []
  return file ? { type, body: read(`public/${file}`) } : json(404, {})
}

publish('quote', read('quote.json'))

const server = createServer(async (request, response) => {
  const failed = (error) => (console.error(error), json(500, {}))
  const { status = 200, type, body, cache = 'no-cache' } = await answer(request).catch(failed)
  response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'cache-control': cache,
    'content-security-policy': "default-src 'self'",
    'x-content-type-options': 'nosniff',
  })
  response.end(body)
})

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  const url = `http://127.0.0.1:${server.address().port}/`
  console.log(`Serving ${url}
Edit quote.json, and publish it with:
  curl -T quote.json -H "Authorization: Bearer ${TOKEN}" ${url}forms/quote`)
})
