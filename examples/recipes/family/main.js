import series, { copper } from './series.fnspec.json'

console.log(copper(2020, 2024))
console.log(series.barley.docstring)
console.log(Object.keys(series).length)
