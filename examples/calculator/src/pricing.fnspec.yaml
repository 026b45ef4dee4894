# yaml-language-server: $schema=../node_modules/fnspec/schema.json
imports:
  - import type { Order } from './order.ts'
constants:
  seatPrices: { starter: 6, team: 14, business: 29 }
  taxRate: 0.2

functions:
  - &line
    name: listPrice
    docstring: Seats at list price
    args: 'order: Order'
    returns: number
    body: return order.seats * seatPrices[order.plan]

  - <<: *line
    name: volumeDiscount
    docstring: Volume discount
    body: |
      if (order.seats >= 50) return -0.25 * listPrice(order)
      return order.seats >= 10 ? -0.1 * listPrice(order) : 0
    examples:
      - { args: [{ seats: 50, plan: starter, yearly: false }], returns: -75 }

  - <<: *line
    name: yearlyDiscount
    docstring: Two months free
    body: |
      if (!order.yearly) return 0
      return -(listPrice(order) + volumeDiscount(order)) / 6

  - <<: *line
    name: tax
    docstring: Sales tax
    body: |
      const net = listPrice(order) + volumeDiscount(order) + yearlyDiscount(order)
      return taxRate * net
