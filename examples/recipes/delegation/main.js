import { generateFunction } from 'fnspec'
import forward from './forward.fnspec.json'

const get = generateFunction({
  name: 'get',
  args: ['list', 'key', 'receiver'],
  body: [
    "const isIndex = typeof key === 'string' && /^-?\\d+$/.test(key)",
    'return isIndex ? list.items.at(key) : Reflect.get(list, key, receiver)',
  ],
})

class List {
  constructor(...items) {
    this.items = items
    return new Proxy(this, { get })
  }

  get length() {
    return this.items.length
  }
}
Object.assign(List.prototype, forward)

const list = new List('a', 'b')
list.push('c')
console.log(list.join('-'), list.includes('b'), list[0], list[-1])
