import { build } from 'esbuild'
import fnspec from 'fnspec/esbuild'

await build({
  entryPoints: ['client.js'],
  outdir: 'dist',
  bundle: true,
  format: 'iife',
  minify: true,
  sourcemap: true,
  plugins: [fnspec({ recorded: ['vendor.fnspec.json'] })],
})
