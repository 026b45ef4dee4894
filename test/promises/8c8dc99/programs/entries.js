import { createRequire } from 'node:module'

const both = async (entry) => [
  (await import(`fnspec/${entry}`)).default,
  createRequire(import.meta.url)(`fnspec/${entry}`),
]

for (const bun of await both('bun')) console.log(bun({ probes: [] }).name, typeof bun.setup)
for (const nuxt of await both('nuxt')) console.log(typeof nuxt, (await nuxt.getMeta()).configKey)
for (const wxt of await both('wxt')) console.log(wxt.configKey, typeof wxt.setup)
for (const metro of await both('metro')) {
  const config = { transformerPath: import.meta.filename, watchFolders: ['a'] }
  const forms = [metro(config, { dts: false }), await metro(Promise.resolve(config)), metro(() => config)()]
  console.log(forms.map(({ watchFolders }) => watchFolders).join())
}
