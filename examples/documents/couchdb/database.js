import memory from 'pouchdb-adapter-memory'
import PouchDB from 'pouchdb-core'
import mapreduce from 'pouchdb-mapreduce'

PouchDB.plugin(memory).plugin(mapreduce)

export const database = new PouchDB('shop', { adapter: 'memory' })

await database.bulkDocs([
  { _id: 'a', name: 'Tea', shelf: 'drinks', price: 4, sold: 10, tags: ['hot', 'leaf'] },
  { _id: 'b', name: 'Cocoa', shelf: 'drinks', price: 6, sold: 3, tags: ['hot'] },
  { _id: 'c', name: 'Mint', shelf: 'herbs', price: 2, sold: 0, tags: ['leaf'] },
])
