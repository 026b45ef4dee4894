import fnspec from 'fnspec/webpack'

export default { plugins: [fnspec()] }
