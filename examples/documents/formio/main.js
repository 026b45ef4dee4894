import form from './order.fnspec.yaml'
import { use } from './use.js'

console.log(JSON.stringify(use(form), null, 2))
