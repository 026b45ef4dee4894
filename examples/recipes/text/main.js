import { dedent, singleLine } from 'fnspec'

const table = 'orders'

console.log(dedent`
  SELECT id, total
    FROM ${table}
`)
console.log(singleLine`
  The table ${table} was not found. \
  Check its name,
  and try again.
`)
