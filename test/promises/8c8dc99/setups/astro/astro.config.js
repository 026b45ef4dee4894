import fnspec from 'fnspec/vite'

export default { vite: { plugins: [fnspec()] } }
