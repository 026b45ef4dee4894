import fnspec from 'fnspec/rollup'

export default {
  input: '../vite/src/main.js',
  output: { dir: 'dist', sourcemap: true },
  plugins: [fnspec()],
}
