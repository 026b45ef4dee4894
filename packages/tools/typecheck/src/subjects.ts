import { readFileSync } from 'node:fs'
import { readSpecFile } from '@fnspec/compiler'
import { analyse, expansionsIn, type Collection, type Context } from '@fnspec/core'
import { isSpecFile, mayHoldMacro } from '@fnspec/project'

export interface Subject {
  readonly file: string
  readonly collection: Collection
}

/**
 * Analyses a spec file or a module, and gives what can be type-checked in it. Gives nothing for a module
 * without macros. `text` stands in for what the file holds.
 */
export function subjectsIn(file: string, context: Context, text?: string): Subject[] | undefined {
  const collections = isSpecFile(file) ? inSpec(file, context, text) : inModule(file, context, text)
  return collections?.filter(({ isSound }) => isSound).map((collection) => ({ file, collection }))
}

function inSpec(file: string, context: Context, text: string | undefined): Collection[] {
  const data = readSpecFile(file, context.report, text)
  return data ? [analyse(data, context)] : []
}

function inModule(
  file: string,
  context: Context,
  text: string = readFileSync(file, 'utf8').replace(/^\uFEFF/, ''),
): Collection[] | undefined {
  if (!mayHoldMacro(text)) return undefined
  return expansionsIn({ name: file, text }, context).flatMap(({ collections }) => collections)
}
