import * as esbuild from 'esbuild'
import fnspec from 'fnspec/esbuild'

await esbuild.build({ entryPoints: ['src/index.js'], bundle: true, outdir: 'dist', plugins: [fnspec()] })
