import longest from './longest.fnspec.json'

console.log(longest(['a', 'spec', 'is']))
try {
  longest([])
} catch (error) {
  console.log(/longest\.fnspec\.json:\d+:\d+/.exec(error.stack)[0])
}
