import { createRequire } from 'node:module'

const options = {
  include: '**',
  exclude: [/none/],
  dts: false,
  docstrings: false,
  globals: ['a'],
  recorded: [],
}
for (const host of ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild']) {
  const imported = (await import(`fnspec/${host}`)).default
  console.log(
    host,
    typeof imported(options),
    typeof createRequire(import.meta.url)(`fnspec/${host}`)(),
  )
}
for (const entry of ['babel', 'loader', 'jest']) {
  console.log(entry, typeof (await import(`fnspec/${entry}`)).default)
}
