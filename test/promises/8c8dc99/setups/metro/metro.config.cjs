const withFnspec = require('fnspec/metro')

module.exports = withFnspec({
  resolver: { useWatchman: false },
  transformer: {
    getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }),
  },
})
