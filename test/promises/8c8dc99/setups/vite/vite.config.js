import fnspec from 'fnspec/vite'

export default { plugins: [fnspec()] }
