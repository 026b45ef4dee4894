const fnspec = require('fnspec/rspack')

module.exports = { entry: './src/index.js', plugins: [fnspec()] }
