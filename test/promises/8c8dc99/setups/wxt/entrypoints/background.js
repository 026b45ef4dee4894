import { text } from '../src/text.js'

export default defineBackground(() => console.log(text))
