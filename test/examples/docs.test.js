import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { brokenLinksIn } from '../support/links.js'
import { blocksOf, expectWorksAsShown } from '../support/pages.js'
import { ROOT } from '../support/project.js'

const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

test.each(PAGES.filter((page) => blocksOf(page).length))(
  'the examples of %s work as shown',
  (page) => expectWorksAsShown(page),
)

test.each(['README.md', ...PAGES])('%s has no broken link', (page) => {
  expect(brokenLinksIn(join(ROOT, page))).toEqual([])
})
