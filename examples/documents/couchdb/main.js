import { database } from './database.js'
import design from './shop.fnspec.yaml'
import { withEmit } from './view-server.js'

async function query({ map, reduce }) {
  const isBuiltIn = typeof reduce === 'string'
  const view = { map: withEmit(map), ...(isBuiltIn && { reduce }) }
  const { rows } = await database.query(view, { group: isBuiltIn })
  if (typeof reduce !== 'function') return rows

  // PouchDB would turn a reduce function back into text, and evaluate that.
  return [...new Set(rows.map(({ key }) => key))].map((key) => {
    const group = rows.filter((row) => row.key === key)
    const keys = group.map(({ id }) => [key, id])
    const values = group.map(({ value }) => value)
    return { key, value: reduce(keys, values, false) }
  })
}

const results = {}
for (const [name, view] of Object.entries(design.views)) results[name] = await query(view)
console.log(JSON.stringify(results, null, 2))
