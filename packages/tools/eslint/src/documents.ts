import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import { holdersIn } from '@fnspec/embedded'
import { Configuration } from '@fnspec/project'

/** A file whose specs name a document. `member` is as in a context. */
export interface Owner {
  readonly file: string
  readonly member?: string
}

/** For each document, those of these files that name it. */
export function documentsOf(files: readonly string[]): Map<string, Owner[]> {
  const documents = new Map<string, Owner[]>()
  for (const file of files) {
    const driver = new Driver(new Configuration())
    const context = { ...driver.contextFor(file), member: null }
    const named = holdersIn(file, readFileSync(file, 'utf8'), context).flatMap(
      ({ collection: { document, members = [] } }): [string, Owner][] =>
        document
          ? [[document.data.place.source.name, { file }]]
          : members.map(({ path }) => [resolve(dirname(file), path), { file, member: path }]),
    )
    if (!named.length) {
      driver.throwIfFailed()
      throw new TypeError(`fnspec: ${file} names no documents.`)
    }
    for (const [name, owner] of named) documents.set(name, [...(documents.get(name) ?? []), owner])
  }
  return documents
}
