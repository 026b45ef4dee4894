import { generateFunction } from 'fnspec'
import { levenbergMarquardt } from 'ml-levenberg-marquardt'

const base = { name: 'func', args: ['x', 'a', 'b', 'c'], expression: 'x * 2*a + 4*b - 5*c' }
const steep = generateFunction({ ...base, constants: { a: 3, b: 1 } })
const gentle = generateFunction({ ...base, constants: { a: 1, b: 1 } })

const data = {
  x: [1, 3, 6, 8, 10],
  y: [0.91589774, 4.91589774, 10.91589774, 14.91589774, 18.91589774],
}
for (const model of [steep, gentle]) {
  const withParameters =
    ([c]) =>
    (x) =>
      model(x, c)
  const fit = levenbergMarquardt(data, withParameters, { initialValues: [1], errorTolerance: 0 })
  console.log(`${model}\nc = ${fit.parameterValues[0].toFixed(8)}`)
}

const tax = generateFunction({
  name: 'tax',
  args: ['net'],
  constants: { config: { rate: 0.2 } },
  expression: 'net * config.rate',
})
console.log(`${tax}`)
