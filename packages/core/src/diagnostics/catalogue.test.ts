import { expect, test } from 'vitest'
import { catalogue } from './catalogue.ts'

const INTRODUCTION = `# Errors and warnings

<!-- Generated from packages/core/src/diagnostics/catalogue.ts. To update it: npx vitest run catalogue --update -->

A message gives its place as \`file:line:column\`, counted from 1, and its code in brackets. Codes are
stable; the wording is not. An error fails the build and a warning does not.
`

test('docs/errors.md is what the catalogue says', async () => {
  const entries = Object.entries(catalogue)
    .toSorted(([a], [b]) => a.localeCompare(b, 'en'))
    .map(
      ([code, { severity, about }]) =>
        `## ${code}\n\n${severity === 'error' ? 'Error' : 'Warning'}. ${about}\n`,
    )
  await expect([INTRODUCTION, ...entries].join('\n')).toMatchFileSnapshot(
    '../../../../docs/errors.md',
  )
})
