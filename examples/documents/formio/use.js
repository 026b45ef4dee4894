import { ProcessTargets, processSync } from '@formio/core/process'

const ORDERS = [
  { items: [{ price: 4, count: 2, amount: 0 }], approver: 'Not needed' },
  {
    items: [
      { price: 4, count: 12, amount: 0 },
      { price: 30, count: 2, amount: 0 },
    ],
  },
]

/** Submits two orders, and gives the data and the errors of each. */
export function use(form) {
  return structuredClone(ORDERS).map((data) => {
    const { errors } = processSync({
      form,
      components: form.components,
      data,
      scope: {},
      processors: ProcessTargets.evaluator,
    })
    return { data, errors: errors.map((error) => [error.context.path, error.errorKeyOrMessage]) }
  })
}
