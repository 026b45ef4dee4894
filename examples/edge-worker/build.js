import { build } from 'esbuild'
import fnspec from 'fnspec/esbuild'

await build({
  entryPoints: ['worker.js'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  plugins: [fnspec()],
})
