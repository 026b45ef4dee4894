import fnspec from 'fnspec/esbuild'

export default { esbuildPlugins: [fnspec()] }
