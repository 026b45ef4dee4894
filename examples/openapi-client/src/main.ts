import { getBook } from './api.fnspec.yaml'
import type { Server } from './request.ts'

/** A real program would pass `fetch`. */
const server: Server = {
  url: 'https://library.example',
  async fetch({ method, url }) {
    console.log(method, url)
    return Response.json({ isbn: '0-00-000000-0', title: 'A Field Guide to Moss', status: 'lent' })
  },
}

const book = await getBook(server, { isbn: '0-00-000000-0' })
console.log(`${book.title} is ${book.status}.`)
