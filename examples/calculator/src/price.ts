import type { Order } from './order.ts'
import rules from './pricing.fnspec.yaml'

const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

/** Each rule is one line of the bill, labelled by its docstring. */
export function showPrice(form: HTMLFormElement): void {
  const fields = new FormData(form)
  const order: Order = {
    seats: Number(fields.get('seats')),
    plan: fields.get('plan') as Order['plan'],
    yearly: fields.has('yearly'),
  }

  const lines = document.querySelector<HTMLTableSectionElement>('#lines')!
  lines.replaceChildren()
  const output = document.querySelector('#total')!
  if (!form.checkValidity()) {
    output.textContent = 'Enter a whole number of seats, from 1.'
    return
  }
  let total = 0
  for (const rule of Object.values(rules)) {
    const amount = rule(order)
    const row = lines.insertRow()
    row.insertCell().textContent = rule.docstring
    row.insertCell().textContent = money.format(amount)
    total += amount
  }
  output.textContent = money.format(total)
}
