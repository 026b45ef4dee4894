import type { Driver } from '@fnspec/compiler'
import type { Collection } from '@fnspec/core'

export interface Subject {
  readonly file: string
  readonly collection: Collection
}

/** What can be type-checked in a file, or nothing if it holds no specs. `text` stands in for the file's. */
export function subjectsIn(file: string, driver: Driver, text?: string): Subject[] | undefined {
  const collections = driver.collectionsIn(file, text)
  return collections?.filter(({ isSound }) => isSound).map((collection) => ({ file, collection }))
}
