import fnspec from 'fnspec/webpack'

export default {
  turbopack: {
    rules: {
      '*.fnspec.{json,yaml,yml}': { loaders: ['fnspec/loader'], as: '*.js' },
      '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': {
        loaders: ['fnspec/loader'],
        condition: { content: /['"]fnspec['"]/ },
      },
    },
  },
  webpack(config) {
    config.plugins.push(fnspec())
    return config
  },
}
