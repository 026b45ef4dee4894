const { generateFunction } = require('fnspec')
const { to_km } = require('../specs/units.fnspec.json')

console.log(to_km(500), generateFunction({ name: 'self', expression: 'typeof this' })())
