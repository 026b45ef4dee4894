import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, vi } from 'vitest'

export const FILE = 'vendor.fnspec.json'
export const options = { recorded: [`./${FILE}`] }

export const record = (project, ...args) =>
  project.fnspec('record', '--out', FILE, ...(args.length ? args : ['--', 'node', 'main.js']))

export const rewrite = (project, ...args) => project.fnspec('rewrite', ...args)

export const entriesOf = (project) => JSON.parse(project.read(FILE)).functions
export const bodiesOf = (project) =>
  entriesOf(project)
    .map(({ body }) => body)
    .toSorted()
export const packagesOf = (project) => [
  ...new Set(entriesOf(project).map((entry) => entry['x-package'])),
]

/** The files of an installed package with one module. */
export const library = (name, code, manifest) => ({
  [`node_modules/${name}/package.json`]: { name, main: 'index.js', ...manifest },
  [`node_modules/${name}/index.js`]: code,
})

export const MAKER = library('maker', 'module.exports = (body) => new Function("a", "b", body)')
export const use = (...bodies) =>
  `import make from 'maker'\n${bodies.map((body) => `make(${JSON.stringify(body)})\n`).join('')}`

/** Serves a folder under a policy, prints its address, and then prints what pages post to it. */
export const STATIC_SERVER = `import { existsSync, readFileSync } from 'node:fs'
  import { createServer } from 'node:http'
  import { text } from 'node:stream/consumers'
  const [, , folder, policy = ''] = process.argv
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') return response.end(void console.log(await text(request)))
    const file = folder + request.url.replace(/\\/$/, '/index.html')
    if (!existsSync(file)) return response.writeHead(404).end()
    const type = file.endsWith('.js') ? 'text/javascript' : 'text/html'
    response.writeHead(200, { 'content-type': type, 'content-security-policy': policy }).end(readFileSync(file))
  }).listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'))`

export const VITE = ['node', 'node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0']

/**
 * Runs `record --browser` around a command that prints the address that it serves. `body` gets that, and a
 * function that waits for some output. Then `end` stops the run, by default as Ctrl-C does.
 */
export function recordInBrowser(project, { flags = [], command = VITE, ...others }, body) {
  const fnspec = project.path('node_modules/fnspec/bin/fnspec.js')
  const args = [fnspec, 'record', '--browser', '--out', FILE, ...flags, '--', ...command]
  return whileServing(project, { args, ...others }, body)
}

/** The same for Node with any `args`. */
export async function whileServing(project, { args, env, end }, body) {
  const child = spawn(process.execPath, args, {
    cwd: project.root,
    env: { ...project.env, NO_COLOR: '1', ...env },
  })
  const closed = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  const prints = (pattern) =>
    vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 120_000, interval: 50 })
  const address = /http:\/\/127\.0\.0\.1:\d+\/?(?=\s)/
  try {
    await prints(address)
    const [url] = address.exec(output)
    await body(url, prints)
    if (end) await end(url)
    else child.kill('SIGINT')
  } catch (error) {
    child.kill('SIGINT')
    await closed
    throw Object.assign(error, { message: `${error.message}\n${output}` })
  }
  const [status] = await closed
  return { status, output }
}
