import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT, createProject, exec, installed } from './project.js'

const RECIPES = join(ROOT, 'examples/recipes')
const COMMANDS = {
  fnspec: join(ROOT, 'bin/fnspec.js'),
  vite: join(installed('vite'), 'bin/vite.js'),
  tsc: join(installed('typescript'), 'bin/tsc'),
  eslint: join(installed('eslint'), 'bin/eslint.js'),
  prettier: join(installed('prettier'), 'bin/prettier.cjs'),
  jest: join(installed('jest'), 'bin/jest.js'),
}

const ALPINE = ['alpinejs', installed('alpinejs', 'test/slow')]

const read = (page) => readFileSync(join(ROOT, page), 'utf8')
export const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm)].filter(([, language]) => language !== 'sh')

function patternOf(expected) {
  const escaped = expected.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  return new RegExp(`^${escaped.replace(/\n?(\\\.){3}\n?/g, '[^]*')}$`)
}

/** Writes the files that a page shows, runs its commands, and compares what they print. */
export async function expectWorksAsShown(page) {
  const project = createProject(
    {
      'node_modules/.bin/.keep': '',
      'package.json': { name: 'app', type: 'module', devDependencies: { vite: '*' } },
    },
    { packages: ['vite', 'typescript', 'jest', 'ajv', 'ml-levenberg-marquardt', ALPINE] },
  )
  for (const [name, script] of Object.entries(COMMANDS)) {
    symlinkSync(script, project.path(`node_modules/.bin/${name}`))
  }
  const isRecipes = page === 'docs/recipes.md'
  if (isRecipes) {
    cpSync(RECIPES, project.root, {
      recursive: true,
      filter: (path) => !path.startsWith(join(RECIPES, 'node_modules')),
    })
  }

  for (const [, language, text] of blocksOf(page)) {
    if (language !== 'console') {
      const [heading, name] = /^(?:\/\/|#|--|<!--) (\S+)(?: -->)?\n/.exec(text)
      if (isRecipes) expect(text.slice(heading.length)).toBe(project.read(name))
      else project.write({ [name]: name === 'package.json' ? text.slice(heading.length) : text })
      continue
    }
    for (const [, command, expected] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { output } = await exec(
        'sh',
        ['-c', `${command.replace(/^npx /, 'node_modules/.bin/')} 2>&1`],
        { cwd: project.root, env: { NO_COLOR: '1' } },
      )
      expect(output.trim(), command).toMatch(patternOf(expected))
    }
  }
}
