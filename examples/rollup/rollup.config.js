import fnspec from 'fnspec/rollup'

export default {
  input: 'src/main.js',
  output: { dir: 'dist', sourcemap: true },
  plugins: [fnspec()],
}
