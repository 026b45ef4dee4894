import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const ROUNDS = Number(process.env.ROUNDS ?? 11)

export const FNSPEC = join(import.meta.dirname, '../../bin/fnspec.js')

/** Below this folder, so that the projects find its packages. */
export const SCRATCH = join(import.meta.dirname, '.tmp')

export function write(folder, files) {
  const root = join(SCRATCH, folder)
  for (const [name, content] of Object.entries({
    'package.json': '{ "type": "module" }',
    ...files,
  })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

/** A Node of this major version: the one that is running, or else one from npm. */
export function nodeOf(major) {
  const script = 'JSON.stringify({ node: process.execPath, version: process.versions.node })'
  const [command, ...args] = process.versions.node.startsWith(`${major}.`)
    ? [process.execPath]
    : ['npx', '--yes', `node@${major}`]
  return JSON.parse(execFileSync(command, [...args, '-p', script], { cwd: tmpdir() }))
}

export const run = (cwd, ...args) => runOn(process.execPath, cwd, ...args)

/** Runs a whole Node process. If it prints JSON, that is part of the result. */
export function runOn(node, cwd, ...args) {
  const started = performance.now()
  const output = execFileSync(node, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  return { ms: performance.now() - started, ...(output.startsWith('{') && JSON.parse(output)) }
}

/** Takes the contenders in turn, so that a slow spell of the machine hits all alike. One round warms up. */
export function inTurn(contenders, rounds = ROUNDS) {
  const entries = Object.entries(contenders).map(([name, work]) => ({ name, work, samples: [] }))
  for (let round = 0; round <= rounds; round++) {
    for (const { work, samples } of round % 2 ? entries : entries.toReversed()) samples.push(work())
  }
  const summarise = ([, ...samples]) => ({
    ...Object.fromEntries(
      Object.keys(samples[0]).map((key) => [key, median(samples.map((sample) => sample[key]))]),
    ),
    samples,
  })
  return Object.fromEntries(entries.map(({ name, samples }) => [name, summarise(samples)]))
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** The median of each round's own ratio. A ratio of medians would compare a slow spell with a quick one. */
export function ratioOf(contender, reference, key = 'ms', baseline) {
  const at = ({ samples }, round) => samples[round][key] - (baseline?.samples[round][key] ?? 0)
  return median(contender.samples.map((_, round) => at(contender, round) / at(reference, round)))
}

export function verdict(ratio, target) {
  return `${ratio.toFixed(2)} (target ${target}: ${ratio <= target ? 'met' : 'MISSED'})`
}

export const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`

export function table(title, rows) {
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => String(row[column] ?? '').length)),
  )
  console.log(`\n${title}`)
  for (const row of rows) {
    console.log(
      `  ${row.map((cell, column) => String(cell).padEnd(widths[column])).join('  ')}`.trimEnd(),
    )
  }
}
