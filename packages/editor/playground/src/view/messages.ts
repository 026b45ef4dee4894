import type { Message } from '../compiler/compile.ts'
import { byId, count, element } from './dom.ts'

const MOST_SHOWN = 100

export function showMessages(messages: readonly Message[], goTo: (message: Message) => void): void {
  const items = messages.slice(0, MOST_SHOWN).map((one) => {
    const { file, line, column, severity, message, hint } = one
    const place = element('button', 'place', `${file}:${line}:${column}`)
    place.addEventListener('click', () => goTo(one))
    const wording = element('p', '', element('strong', '', severity), ' ', ...withCode(message))
    return element('li', severity, place, wording, element('p', 'hint', ...withCode(hint ?? '')))
  })
  byId('messages').replaceChildren(...items)

  const errors = messages.filter(({ severity }) => severity === 'error').length
  byId('message-count').textContent = messages.length
    ? `${count(errors, 'error')}, ${count(messages.length - errors, 'warning')}`
    : 'none'
}

/** A message has its code between backticks. */
function withCode(text: string): (Node | string)[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element('code', '', part) : part))
}
