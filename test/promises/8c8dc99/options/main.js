import excluded from './fixtures/data.fnspec.json' with { type: 'json' }
import inner from './inner/inner.fnspec.json'
import other from './other.fnspec.json' with { type: 'json' }
import version from './src/version.fnspec.json'

Object.assign(globalThis, { APP_VERSION: 3, INNER: 4 })
console.log(JSON.stringify([version(), version.docstring, inner(), inner.docstring, excluded, other]))
