import { Report } from '@fnspec/core'
import { findFiles } from '@fnspec/project'
import { scanFile, type Finding } from '@fnspec/recorder'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'
import { isFolder } from '../inputs.ts'
import { count, paint, printDiagnostics, shortPath, withProgress } from '../terminal.ts'

export const scan: Command = {
  usage: 'DIR',
  about: 'List the uses of `eval` and `Function` that are left in a built bundle',
  flags: {},

  async run({ positionals }) {
    if (!positionals.length) {
      throw new UsageError('name the folder that holds the bundle, such as `dist`.')
    }
    const lists = positionals.map((path) =>
      isFolder(path) ? findFiles(path, [/\.([cm]?js|html)$/], /^\.git$/) : [path],
    )
    const files = (await Promise.all(lists)).flat().toSorted()
    if (!files.length) {
      throw new UsageError(
        `there is no JavaScript in ${positionals.join(', ')}. Build the project first.`,
      )
    }

    const report = new Report()
    const groups = new Map<string, Finding[]>()
    for (const file of withProgress('Scanning', files)) {
      for (const finding of scanFile(file, report)) {
        const group = finding.package ?? (finding.original ? 'your own code' : 'no source map')
        if (!groups.has(group)) groups.set(group, [])
        groups.get(group)!.push(finding)
      }
    }

    printDiagnostics(report.diagnostics)
    for (const group of [...groups.keys()].toSorted()) {
      console.log(paint('bold', group))
      for (const { file, line, column, original, excerpt } of groups.get(group)!) {
        const built = `${shortPath(file)}:${line}:${column}`
        console.log(
          `  ${original ? `${original}  ${paint('dim', `(${built})`)}` : built}\n    ${excerpt}`,
        )
      }
      console.log()
    }
    const total = [...groups.values()].flat().length
    const summary = `${total ? count(total, 'use') : 'no use'} of eval or Function in ${count(files.length, 'file')}.`
    console.log(
      total
        ? `Found ${summary} \`fnspec record\` can precompile calls of Function.`
        : `Found ${summary}`,
    )
    return total || report.errorCount ? FINDINGS : OK
  },
}
