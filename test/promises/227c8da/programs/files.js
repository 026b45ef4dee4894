import * as legacy from '../specs/legacy.fnspec.json'
import pricing, { gross, doubled } from '../specs/pricing.fnspec.json'
import units from '../specs/units.fnspec.json'
import greet from '../specs/wide.fnspec.json'

const show = (...values) => console.log(JSON.stringify(values))
show(Object.keys(pricing), Object.isFrozen(pricing), Object.keys(units))
show(gross(10), gross.length, gross.docstring, gross.signature, gross.source, gross.hash)
show(doubled(1), doubled.name, doubled.hash, pricing.label(10, 'each'), pricing.band(50))
show(pricing.delete({ a: 1 }), pricing.delete.name, units.to_km(1500), units.to_feet.docstring)
show(units.is_string('a'), greet('Ada'))
show(legacy.render({ count: 3, unit: 'kg' }), legacy.old(1, 2), legacy.forward(1, 2))
pricing.steps(2).next().then(show)
