import { mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test, vi } from 'vitest'
import { writeAtomically } from './generated.ts'

// Only Windows refuses to replace a file that is open, so its errors are staged.
vi.mock('node:fs', async (original) => {
  const fs = await original()
  return { ...fs, renameSync: vi.fn(fs.renameSync) }
})

const folder = mkdtempSync(join(tmpdir(), 'fnspec-test-'))
const file = join(folder, 'a.js')
afterAll(() => rmSync(folder, { recursive: true }))

function failNext(...codes) {
  for (const code of codes) {
    renameSync.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code })
    })
  }
}

test('a rename is tried again while the file is held open', () => {
  failNext('EPERM', 'EBUSY', 'EACCES')
  writeAtomically(file, 'new')
  expect([readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual(['new', ['a.js']])
})

test.each([['ENOSPC'], Array(8).fill('EBUSY')])('after %s, the old file is whole', (...codes) => {
  writeFileSync(file, 'old')
  failNext(...codes)
  expect(() => writeAtomically(file, 'new')).toThrow(codes[0])
  expect([readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual(['old', ['a.js']])
})
