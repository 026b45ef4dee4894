import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { markupTest } from '../support/browser.js'
import { brokenLinksIn } from '../support/links.js'
import { blocksOf, expectWorksAsShown } from '../support/pages.js'
import { ROOT } from '../support/project.js'

const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

const WITH_BROWSER = 'docs/templates.md'

markupTest(`the examples of ${WITH_BROWSER} work as shown`, () => expectWorksAsShown(WITH_BROWSER))

test.each(PAGES.filter((page) => page !== WITH_BROWSER && blocksOf(page).length))(
  'the examples of %s work as shown',
  (page) => expectWorksAsShown(page),
)

test.each(['README.md', ...PAGES])('%s has no broken link', (page) => {
  expect(brokenLinksIn(join(ROOT, page))).toEqual([])
})
