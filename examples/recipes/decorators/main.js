import fib from './fib.fnspec.json'

console.log(fib(70), fib.cache.size)
console.log(fib.name, fib.length, fib.signature, fib.docstring)
