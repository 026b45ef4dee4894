import fnspec from 'fnspec/rolldown'

export default { plugins: [fnspec()] }
