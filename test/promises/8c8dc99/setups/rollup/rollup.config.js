import fnspec from 'fnspec/rollup'

export default { input: 'src/index.js', output: { dir: 'dist' }, plugins: [fnspec()] }
