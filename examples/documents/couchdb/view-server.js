// What CouchDB gives to the code of a view as globals.

export let emit

export const sum = (values) => values.reduce((total, value) => total + value, 0)

/** PouchDB calls a map function that takes two arguments as it is, and hands it `emit`. */
export const withEmit = (map) => (doc, given) => {
  emit = given
  map(doc)
}
