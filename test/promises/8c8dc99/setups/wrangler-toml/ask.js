import worker from './dist/worker.js'

console.log(await worker.fetch().text())
