import maker from 'maker'

console.log(maker.getter('a', 0)({ a: 1 }), maker.getter('a', 25)({}))
console.log(maker.whole('a * 2')(4), maker.value('[1, 2].length + 1'), maker.root === globalThis)
