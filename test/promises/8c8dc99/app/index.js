import { text } from './text.js'

console.log(text)
