import { cpSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './project.js'

const FOLDER = join(ROOT, 'test/promises')

/** Each released commit, with the results that it gave for the files in its folder. */
export const RELEASES = readdirSync(FOLDER, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({
    commit: name,
    expected: JSON.parse(readFileSync(join(FOLDER, name, 'expected.json'), 'utf8')),
    read: (path) => readFileSync(join(FOLDER, name, path), 'utf8'),
    copy: (path, target) => cpSync(join(FOLDER, name, path), target, { recursive: true }),
  }))
