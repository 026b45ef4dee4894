import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseModule } from '@fnspec/core'
import { Layout } from '@fnspec/layout'
import { requireByRoute } from '@fnspec/project'
import { walk, type t } from '@fnspec/syntax'
import type { Change } from '../change-set.ts'
import type { Project } from '../project.ts'

/** `code` as the value at these keys, in objects that are made for it. */
export function nestedIn(keys: readonly string[], code: string): string {
  return keys.reduceRight(
    (inner, key) => `{\n\t${key}: ${inner.replaceAll('\n', '\n\t')},\n}`,
    code,
  )
}

/** New code has single quotes and semicolons. This gives it the habits of a file. */
export function inStyleOf(program: t.Program, text: string, code: string): string {
  let first = text.length
  walk(program, ({ node, parent }) => {
    const isChoice = node.type === 'StringLiteral' && parent!.node.type !== 'JSXAttribute'
    if (isChoice) first = Math.min(first, node.start)
  })
  const quoted = text[first] === '"' ? code.replace(/'(?!"(?:`|\]))/g, '"') : code
  return program.body.some(({ end }) => text[end - 1] === ';') ? quoted : quoted.replace(/;$/gm, '')
}

/** For a new file, the habits of one that the project has. */
export function inStyleOfProject(project: Project, code: string): string {
  const texts = ['src', 'app', '.']
    .flatMap((folder) => modulesIn(join(project.root, folder)))
    .map((name) => ({ name, text: project.peek(name) }))
  const sample = texts.find(({ text }) => /^(?:import|const) .*['"][^]*\n[ \t]+\w/m.test(text)) ??
    texts.find(({ text }) => /['"]/.test(text)) ?? { name: 'empty.js', text: '' }
  const { program } = parseModule(sample) ?? parseModule({ name: 'empty.js', text: '' })!
  return new Layout(sample.text).format(inStyleOf(program, sample.text, code))
}

function modulesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => /(?<!\.d(?:\.\w+)?)\.[cm]?[jt]sx?$/.test(name))
      .toSorted()
      .slice(0, 20)
      .map((name) => join(folder, name))
  } catch {
    return []
  }
}

/** The part of Prettier's interface that is used. */
interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean }>
  resolveConfig(file: string, options: object): Promise<object | null>
  format(text: string, options: object): Promise<string>
}

/** Has the project's Prettier lay out a new file, or one that it had no objection to. */
export async function withPrettier(project: Project, change: Change): Promise<Change> {
  const { file, before, after } = change
  try {
    const { getFileInfo, resolveConfig, format } = requireByRoute<Prettier>(project.root, [
      'prettier',
    ])
    const { ignored } = await getFileInfo(file, {
      ignorePath: join(project.root, '.prettierignore'),
    })
    const isUsed = project.uses('prettier') || (await resolveConfig(file, {}))
    if (ignored || !isUsed) return change
    const options = { ...(await resolveConfig(file, { editorconfig: true })), filepath: file }
    if (before !== undefined && (await format(before, options)) !== before) return change
    return { ...change, after: await format(after, options) }
  } catch {
    // It is not installed, or has no parser for this file.
    return change
  }
}
