import maker from 'maker'

console.log(
  maker.getter('a.b')({ a: { b: 1 } }),
  maker.template('count + unit')({ count: 3, unit: 'kg' }),
)
maker.later('x', 'y')(1, 2).then(console.log)
