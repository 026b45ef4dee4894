document: ./form.json
imports: ["import type { Cart } from './cart.js'"]
rules:
  - { at: $..hidden, as: expression, context: 'cart: Cart', returns: boolean, name: conditions }
  - { at: $..format, as: function }
