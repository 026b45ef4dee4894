const fnspec = require('fnspec/webpack')

module.exports = {
  mode: 'production',
  entry: './src/main.js',
  devtool: 'source-map',
  plugins: [fnspec()],
}
