import assert from 'node:assert/strict'
import { compile } from 'fnspec/compiler'
import { inTurn, nodeOf, ratioOf, runOn, table, verdict, write } from './measure.js'

/** As template engines write them: the data's names, the template's own variables and globals, all mixed. */
const TEMPLATES = {
  'a counted loop': `var out = ''
    with (data) {
      for (var i = 0; i < items.length; i++) {
        var item = items[i]
        total += item.price * rate
        out += '<li>' + escape(item.name) + ': ' + Math.round(item.price) + unit + '</li>'
      }
    }
    return out.length + data.total`,
  'a callback': `var out = '', count = 0
    with (data) items.forEach(function (item) { count++; total = total + item.price; out += item.name + unit })
    return out.length + count + data.total`,
  'for-in': `var out = ''
    with (data) for (var key in labels) { last = key; out += key + '=' + labels[key] + unit }
    return out.length`,
}
const RENDERS = 20_000

const MAIN = `const { default: render } = await import(process.argv[2])
  const items = Array.from({ length: 20 }, (_, index) => ({ name: 'item' + index, price: index * 1.5 }))
  const labels = Object.fromEntries(items.map(({ name, price }) => [name, price]))
  const escape = (text) => text
  let sum = 0
  const started = performance.now()
  for (let count = 0; count < ${RENDERS}; count++) {
    sum += render({ items, labels, escape, rate: 2, unit: 'kg', total: count, last: '' })
  }
  console.log(JSON.stringify({ workMs: performance.now() - started, sum }))`

export function lowered() {
  const nodes = [20, 24].map(nodeOf)
  const rows = Object.entries(TEMPLATES).map(([name, body]) => {
    const root = write('with', {
      'main.js': MAIN,
      'ours.js': compile({ name: 'render', args: 'data', sloppy: true, body }).code,
      'engine.js': `export default new Function('data', ${JSON.stringify(body)})`,
    })
    const cells = nodes.map(({ node }) => {
      const contender = (file) => () => runOn(node, root, 'main.js', `./${file}.js`)
      const { ours, engine } = inTurn({ ours: contender('ours'), engine: contender('engine') })
      assert.equal(ours.sum, engine.sum)
      const each = ((ours.workMs * 1000) / RENDERS).toFixed(1)
      return `${each} µs, ${verdict(ratioOf(ours, engine, 'workMs'), 1)}`
    })
    return [name, ...cells]
  })
  table("A lowered `with` that renders 20 items, and its ratio to the engine's own", [
    ['', ...nodes.map(({ version }) => `Node ${version}`)],
    ...rows,
  ])
}
