import { defineConfig } from 'vitest/config'

const shared = {
  testTimeout: 180_000,
  hookTimeout: 240_000,
  // Node itself loads the built package and what the tests compile, as it would for a user.
  server: { deps: { external: [/[\\/]dist[\\/]/, /[\\/]fnspec-test-/] } },
}

const suite = (name: string, include: string[], settings: object = {}) => ({
  test: { ...shared, name, include, ...settings },
})

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      suite('quick', ['packages/**/src/**/*.test.ts', 'test/{quick,language,promises}/*.test.js']),
      suite('integration', ['test/{hosts,tools,recording,examples,package}/*.test.js']),
      suite('readme', ['test/readme/*.test.js'], { testTimeout: 600_000 }),
      suite('editor', ['test/editor/*.test.js']),
      suite('slow', ['test/slow/*.test.js'], { testTimeout: 600_000 }),
    ],
  },
})
