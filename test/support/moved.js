/**
 * A file for `--require`, which changes the text of a host's CommonJS files as they load. That gives the
 * real host, but for one part that has moved.
 */
export const moving = (path, from, to) => `const { prototype } = require('node:module')
const compile = prototype._compile
prototype._compile = function (code, file, ...rest) {
  const moved = file.includes(${JSON.stringify(path)}) ? code.replaceAll(${JSON.stringify(from)}, ${JSON.stringify(to)}) : code
  return compile.call(this, moved, file, ...rest)
}`

/** The parts that fnspec has said are not as it expects. */
export const movedIn = (output) => output.match(/(?<=fnspec: ).*(?= is not as this version)/g) ?? []

/** A script that asks Vite's server for a spec, or builds it, after `change` has had its way with the plugins. */
export const viteScript = (change, command = 'serve') => `import fnspec from 'fnspec/vite'
  import { build, createServer } from 'vite'
  const moved = { name: 'moved', enforce: 'pre', configResolved({ plugins }) {
    const [analysis, define] = ['import-analysis', 'define'].map((name) => plugins.find((one) => one.name === 'vite:' + name))
    ${change}
  } }
  const config = { plugins: [moved, fnspec()], logLevel: 'silent', build: { ssr: 'main.js' }, server: { middlewareMode: true, ws: false } }
  if (${command === 'build'}) await build(config)
  else {
    const server = await createServer(config)
    await server.transformRequest('/greet.fnspec.json')
    await server.ssrLoadModule('/main.js')
    await server.close()
  }`
