import type { Order } from './order.ts'
import rules from './pricing.fnspec.yaml'

const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

/** Each rule is one line of the bill, labelled by its docstring. */
export function showPrice(form: HTMLFormElement): void {
  const fields = new FormData(form)
  const order: Order = {
    seats: Math.max(Number(fields.get('seats')), 0),
    plan: fields.get('plan') as Order['plan'],
    yearly: fields.has('yearly'),
  }

  const lines = document.querySelector<HTMLTableSectionElement>('#lines')!
  lines.replaceChildren()
  let total = 0
  for (const rule of Object.values(rules)) {
    const amount = rule(order)
    const row = lines.insertRow()
    row.insertCell().textContent = rule.docstring
    row.insertCell().textContent = money.format(amount)
    total += amount
  }
  document.querySelector('#total')!.textContent = money.format(total)
}
