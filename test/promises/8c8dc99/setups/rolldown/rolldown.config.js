import fnspec from 'fnspec/rolldown'

export default { input: 'src/index.js', plugins: [fnspec()] }
