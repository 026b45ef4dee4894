import type { Command } from './command.ts'

export function overview(commands: ReadonlyMap<string, Command>): string {
  return `Usage: fnspec COMMAND [options]

Compiles functions that are kept as data into real functions.

${table([...commands].map(([name, { about }]) => [name, about]))}

${table([
  ['-h, --help', 'Show this help, or that of a command'],
  ['-v, --version', 'Show the version'],
])}

Without paths, a command works on the current folder and all below it.
Exit status: 0 if all is well, 1 for findings, 2 for a wrong call.`
}

export function commandHelp(name: string, { usage, about, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value, about: text }]): Row => [
    `--${flag}${value ? ` ${value}` : ''}`,
    text,
  ])
  return `Usage: fnspec ${`${name} ${usage}`.trim()}\n\n${about}.${rows.length ? `\n\n${table(rows)}` : ''}`
}

type Row = [label: string, text: string]

function table(rows: Row[]): string {
  const width = Math.max(...rows.map(([label]) => label.length))
  return rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`).join('\n')
}
