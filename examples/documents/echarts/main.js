import option from './sales.fnspec.yaml'
import { use } from './use.js'

console.log(use(option))
