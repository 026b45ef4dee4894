const fnspec = require('fnspec/webpack')

module.exports = {
  mode: 'production',
  entry: '../vite/src/main.js',
  devtool: 'source-map',
  plugins: [fnspec()],
}
