import { expect, test } from 'vitest'
import { jsonSchema } from './schema.ts'

test('schema.json is what the format says', async () => {
  await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../../../schema.json',
  )
})
