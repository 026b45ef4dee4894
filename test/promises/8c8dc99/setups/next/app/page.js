import { text } from '../src/text.js'

export default function Page() {
  return <p>{text}</p>
}
