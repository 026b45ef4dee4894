import form, { conditions } from '../specs/form.fnspec.yaml'
import frames from '../specs/frames.fnspec.json'
import prices from '../specs/prices.fnspec.json'
import shipping, { postage } from '../specs/shipping.fnspec.yaml'
import half from '../specs/short.fnspec.yml'
import units from '../specs/units.fnspec.yaml'

const show = (...values) => console.log(JSON.stringify(values))

show(postage(1.5), shipping.express(3, 'abroad'), shipping.digits('12 of 30'), half(3))
show(postage.docstring, postage.signature, postage.source, postage.hash, half.hash)

const { total, visible, anything, factorial, arrow, method } = frames
show(total({ row: { count: 3 } }), total({ row: {}, value: 7 }), visible({}, 5), visible({}, 1))
show(anything({ price: 2, count: 0 }), factorial(4), await arrow(1), method(4))
show(total.hash, visible.hash, anything.hash, factorial.hash)

show(Object.keys(units), units.from_km(2), units.from_ft(10), units.from_ft.docstring)
show(units.is_string(''), units.is_number(''), units.hello(), units.bye())

const [first, second, third] = form.fields
show(form.title, first.calculate({ row: { price: 4, count: 3 } }), first.hidden({ total: 1 }))
show(second.calculate({ row: { note: 'a' } }), second.label(3))
show(third.url(3), third.format(3), third.old(3), [...conditions.keys()])
show(prices.map((row) => [row.code, row.unitPrice, row.formula(row, 4)]))
