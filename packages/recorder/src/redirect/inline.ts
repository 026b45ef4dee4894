// The runtime and the tables, for a script that can't import them.

import { readFileSync } from 'node:fs'
import { Report } from '@fnspec/core'
import { ownFile } from '@fnspec/project'
import type { Entry } from '../recording/format.ts'
import type { Handle, Header, IsHidden } from './header.ts'
import { defineTable } from './table.ts'

/** The table of some entries where no name is hidden, and the names that would make a difference. */
const plainTables = new WeakMap<
  readonly Entry[],
  { code: string | undefined; asked: Set<string> }
>()

/** An expression for the exports of an entry that is built to be written into scripts. */
export function shippedCode(entry: 'answers' | 'answers-open' | 'reporter'): string {
  const script = readFileSync(ownFile(`dist/record-${entry}.iife.js`), 'utf8').trim()
  return `(() => { ${script}; return shipped })()`
}

/** Gives what the module of a package's table would export. */
export function inlineTable(
  name: string,
  entries: readonly Entry[],
  header: Header,
  report: Report,
): Handle {
  if (!plainTables.has(entries)) {
    const asked = new Set<string>()
    const code = emit(name, entries, (one) => !asked.add(one), report)
    plainTables.set(entries, { code, asked })
  }
  const { code, asked } = plainTables.get(entries)!
  const hasOpen = entries.some(({ open }) => open)
  const runtime = header.define(() => shippedCode(hasOpen ? 'answers-open' : 'answers'))
  return header.define((isHidden) => {
    const isPlain = code !== undefined && ![...asked].some(isHidden)
    return `(${isPlain ? code : emit(name, entries, isHidden, report)})(${runtime()})`
  })
}

/** As a function of the runtime. */
function emit(
  name: string,
  entries: readonly Entry[],
  isHidden: IsHidden,
  report: Report,
): string | undefined {
  // Warnings about a library's generated code are of no use to its users, so only a failure is reported.
  const table =
    defineTable(name, entries, undefined, isHidden, new Report()) ??
    defineTable(name, entries, undefined, isHidden, report)
  if (!table) return undefined
  const members = (stems: readonly string[]): string =>
    stems.map((stem) => `${stem}: ${table.own(stem)}`).join(', ')
  return `({ ${members(table.needs)} }) => {\n${table.statements.value}return { ${members(['guard', 'findRecorded'])} };\n}`
}
