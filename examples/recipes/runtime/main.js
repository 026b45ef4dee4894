import { FunctionGenerator } from 'fnspec/runtime'

const generator = new FunctionGenerator()

for (const expression of ['round(net * 1.2)', 'round(net *)']) {
  try {
    const spec = { name: 'gross', args: ['net'], expression }
    console.log(generator.generateFunction(spec, { round: Math.round })(99))
  } catch (error) {
    console.log(error.message)
  }
}
