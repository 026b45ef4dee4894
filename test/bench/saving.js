import { handWritten, range, specOf } from './functions.js'
import { ROUNDS, inTurn, ratioOf, run, table, verdict, write } from './measure.js'
import { typescript } from './modules.js'
import { fnspec } from './vite.js'

const SAVES = 15

/** Does as a page does: loads every module, waits for each update, and fetches the module that it names. */
const client = (plugin) => `import assert from 'node:assert/strict'
  import { once } from 'node:events'
  import { readFileSync, writeFileSync } from 'node:fs'
  import { setTimeout } from 'node:timers/promises'
  import { createServer } from 'vite'

  const server = await createServer({ configFile: false, logLevel: 'error', plugins: [${plugin}], server: { host: '127.0.0.1' } })
  const [address] = (await server.listen()).resolvedUrls.local
  const load = async (path) => (await fetch(new URL(path, address))).text()
  const urls = [...(await load('/main.ts')).matchAll(/^import "(.*)"/gm)].map(([, url]) => url)
  for (const url of urls) await load(url)
  const socket = new WebSocket(address.replace('http', 'ws'), 'vite-hmr')
  await once(socket, 'message')

  const times = []
  for (const url of urls.slice(0, ${SAVES})) {
    await setTimeout(250)
    const [file, word] = [url.slice(1).replace(/\\?.*/, ''), \`negative\${Date.now()}\`]
    const edited = readFileSync(file, 'utf8').replace(/negative\\d*/, word)
    const started = performance.now()
    writeFileSync(file, edited)
    const [{ data }] = await once(socket, 'message')
    const [{ timestamp }] = JSON.parse(data).updates
    assert.ok((await load(\`\${url}\${url.includes('?') ? '&' : '?'}t=\${timestamp}\`)).includes(word))
    times.push(performance.now() - started)
  }
  socket.close()
  await server.close()
  console.log(JSON.stringify({ workMs: times.toSorted((a, b) => a - b)[times.length >> 1] }))`

function served(name, plugin, ending, textOf) {
  const files = range(500).map((module) => [
    `part${module % 25}/m${module}.${ending}`,
    textOf(range(4).map((n) => specOf(module * 4 + n))),
  ])
  const paths = files.map(([file]) => `'./${file}'`)
  const root = write(`saving-${name}`, {
    ...typescript.files,
    ...Object.fromEntries(files),
    'main.ts': `${paths.map((path) => `import ${path}\n`).join('')}import.meta.hot.accept([${paths}], () => {})`,
    'client.js': client(plugin),
  })
  return () => run(root, '--experimental-websocket', '--no-warnings', 'client.js')
}

export function saving() {
  const json = (value) => JSON.stringify(value, null, 2)
  const { hand, ...ours } = inTurn(
    {
      hand: served('hand', '', 'ts', (specs) =>
        specs.map((spec) => `export ${handWritten(spec)}`).join('\n'),
      ),
      'a spec file': served('files', fnspec(), 'fnspec.json', json),
      'a module with macros': served('macros', fnspec(), 'ts', (specs) =>
        [
          "import { generateFunction } from 'fnspec'",
          ...specs.map((spec) => `export const ${spec.name} = generateFunction(${json(spec)})`),
        ].join('\n'),
      ),
    },
    Math.min(ROUNDS, 5),
  )
  table(
    `From a save to its update in Vite's dev server, among 500 in 25 folders: medians of ${SAVES} saves`,
    [
      ['a hand-written module', `${hand.workMs.toFixed(1)} ms`, ''],
      ...Object.entries(ours).map(([name, result]) => [
        name,
        `${result.workMs.toFixed(1)} ms`,
        verdict(ratioOf(result, hand, 'workMs'), 1.5),
      ]),
    ],
  )
}
