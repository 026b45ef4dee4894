import type { Compiled, Place } from '../compiler/compile.ts'
import { byId, count, element } from './dom.ts'

const MOST_SHOWN = 100

export function showMessages(
  { messages, lookalikes = [] }: Compiled,
  goTo: (place: Place) => void,
): void {
  const linkTo = (place: Place): HTMLElement => {
    const button = element('button', 'place', `${place.file}:${place.line}:${place.column}`)
    button.addEventListener('click', () => goTo(place))
    return button
  }
  const problems = listed(messages, (one) => {
    const { severity, message, hint } = one
    const wording = element('p', '', element('strong', '', severity), ' ', ...withCode(message))
    return element(
      'li',
      severity,
      linkTo(one),
      wording,
      element('p', 'hint', ...withCode(hint ?? '')),
    )
  })
  const hints = listed(lookalikes, (one) => {
    const wording = element(
      'p',
      '',
      element('code', '', one.path),
      ' looks like code, and no rule takes it.',
    )
    return element(
      'li',
      '',
      linkTo(one),
      wording,
      element('p', 'hint', element('code', '', one.text)),
    )
  })
  byId('messages').replaceChildren(...problems, ...hints)

  const errors = messages.filter(({ severity }) => severity === 'error').length
  byId('message-count').textContent = messages.length
    ? `${count(errors, 'error')}, ${count(messages.length - errors, 'warning')}`
    : 'none'
}

function listed<Item>(items: readonly Item[], show: (item: Item) => HTMLElement): HTMLElement[] {
  const rest = items.length - MOST_SHOWN
  const more = rest > 0 ? [element('li', 'hint', `and ${rest.toLocaleString('en')} more`)] : []
  return [...items.slice(0, MOST_SHOWN).map(show), ...more]
}

/** A message has its code between backticks. */
function withCode(text: string): (Node | string)[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element('code', '', part) : part))
}
