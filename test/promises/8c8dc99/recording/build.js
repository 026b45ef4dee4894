import { build } from 'esbuild'
import fnspec from 'fnspec/esbuild'

await build({
  entryPoints: ['recording/main.js'],
  outfile: 'recorded.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
  plugins: [fnspec({ recorded: ['recording/vendor.fnspec.json'], probes: ['maker'] })],
})
