import { execFile, spawn } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { afterAll, expect, vi } from 'vitest'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '')
export const NO_CODEGEN = '--disallow-code-generation-from-strings'

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'fnspec-test-')))
afterAll(() => {
  process.chdir(ROOT)
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
})

// What the test runner sets would change how tools behave.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) =>
      !/^(VITEST|GITHUB_ACTIONS|NODE_ENV|NODE_PATH|npm_(?!config_(registry|userconfig|cache)))/.test(
        key,
      ),
  ),
)

export function exec(program, args, options = {}) {
  return new Promise((resolve) => {
    execFile(
      program,
      args,
      { maxBuffer: 2 ** 28, ...options, env: { ...env, ...options.env } },
      (error, stdout, stderr) =>
        resolve({
          status: error ? (error.code ?? error.signal) : 0,
          stdout,
          stderr,
          output: stdout + stderr,
        }),
    )
  })
}

/** The standard output of a command that has to succeed. */
export async function succeed(running) {
  const { status, stdout, output } = await running
  if (status !== 0) throw new Error(`Exited with ${status}:\n${output}`)
  return stdout.trimEnd()
}

/**
 * A folder outside the checkout, with fnspec and `packages` linked in. An object among `files` is written
 * as JSON. A package may be given as `[name, folder]`.
 */
export function createProject(
  files = {},
  { packages = [], folder = 'app', linkFnspec = true } = {},
) {
  const root = join(fs.mkdtempSync(join(scratch, 'p')), folder)
  const path = (name) => join(root, name)
  const project = {
    root,
    path,
    env,
    write(entries) {
      for (const [name, content] of Object.entries(entries)) {
        fs.mkdirSync(dirname(path(name)), { recursive: true })
        const isRaw = typeof content === 'string' || content instanceof Uint8Array
        fs.writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2))
      }
      return project
    },
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    has: (name) => fs.existsSync(path(name)),
    remove: (name) => fs.rmSync(path(name), { recursive: true }),
    list: (name = '.') => fs.readdirSync(path(name)).toSorted(),
    import: (name) => import(pathToFileURL(path(name)).href),
    exec: (program, ...args) => exec(program, args, { cwd: root }),
    node: (...args) => project.exec(process.execPath, ...args),
    /** Runs a script where making code from strings is forbidden, and gives what it printed. */
    run: (...args) => succeed(project.node(NO_CODEGEN, '--enable-source-maps', ...args)),
    fnspec: (...args) => project.node(join(ROOT, 'bin/fnspec.js'), ...args),
  }

  project.write({ 'package.json': { name: 'app', type: 'module' }, ...files })
  for (const entry of [...(linkFnspec ? [['fnspec', ROOT]] : []), ...packages]) {
    const [name, target] = typeof entry === 'string' ? [entry, installed(entry)] : entry
    fs.mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true })
    fs.symlinkSync(target, path(`node_modules/${name}`), 'junction')
  }
  return project
}

export function installed(name, workspace = 'test') {
  return fs.realpathSync(join(ROOT, workspace, 'node_modules', name))
}

/** `line:column` of the first `snippet` in `text`, from 1. */
export function placeOf(text, snippet) {
  const index = text.indexOf(snippet)
  if (index === -1) throw new Error(`No ${snippet} in ${text}`)
  const lines = text.slice(0, index).split(/\r\n?|\n/)
  return `${lines.length}:${lines.at(-1).length + 1}`
}

/** The rest of the line from where a diagnostic points. */
export function textAt(text, { line, column }) {
  return text.split(/\r\n?|\n/)[line - 1].slice(column - 1)
}

/** Runs `body` beside a command with `--watch`. It gets a way to wait for a check, and the output so far. */
export async function whileWatching(project, command, body) {
  const child = spawn(process.execPath, [join(ROOT, 'bin/fnspec.js'), command, '--watch'], {
    cwd: project.root,
    env,
  })
  let output = ''
  child.stdout.on('data', (chunk) => (output += chunk))
  const until = (check) => vi.waitFor(check, { timeout: 20_000 })
  try {
    await until(() => expect(output).toContain('Watching'))
    await body(until, () => output)
  } finally {
    child.kill()
  }
}
