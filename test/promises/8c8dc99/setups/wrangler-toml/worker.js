import { text } from './src/text.js'

export default { fetch: () => new Response(text) }
