test('text', () => process.stdout.write(require('./src/greet.fnspec.yaml').greet(42)) && undefined)
