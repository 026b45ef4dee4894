import { generateFunction } from 'fnspec'
import greet from './greet.fnspec.json'
import { add_numbers } from './math.fnspec.json'

const calculate_area = generateFunction({
  name: 'calculate_area',
  args: ['length', 'width'],
  expression: 'length * width',
})

console.log('greet("Alice")        ->', greet('Alice'))
console.log('greet.docstring       ->', greet.docstring)
console.log('add_numbers(5, 3)     ->', add_numbers(5, 3))
console.log('calculate_area(10, 5) ->', calculate_area(10, 5))
