import { defineConfig } from 'vitest/config'

const shared = {
  testTimeout: 180_000,
  hookTimeout: 240_000,
  // Node itself loads the built package and what the tests compile, as it would for a user.
  server: { deps: { external: [/[\\/]dist[\\/]/, /[\\/]fnspec-test-/] } },
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'quick',
          include: [
            'packages/**/src/**/*.test.ts',
            'test/{language,hosts,tools,recording,examples,package,promises}/*.test.js',
          ],
        },
      },
      { test: { ...shared, name: 'editor', include: ['test/editor/*.test.js'] } },
      { test: { ...shared, name: 'slow', include: ['test/slow/*.test.js'], testTimeout: 600_000 } },
    ],
  },
})
