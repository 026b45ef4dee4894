import { generateFunctions } from 'fnspec'
import { levenbergMarquardt } from 'ml-levenberg-marquardt'

const base = {
  args: ['x: number', 'a', 'b', 'c: number'],
  returns: 'number',
  expression: 'x * 2*a + 4*b - 5*c',
} as const

const models = generateFunctions([
  { ...base, name: 'steep', docstring: 'a = 3, b = 1', constants: { a: 3, b: 1 } },
  { ...base, name: 'medium', docstring: 'a = 2, b = 0', constants: { a: 2, b: 0 } },
  { ...base, name: 'gentle', docstring: 'a = 1, b = 1', constants: { a: 1, b: 1 } },
])

const data = {
  x: [1, 3, 6, 8, 10],
  y: [0.91589774, 4.91589774, 10.91589774, 14.91589774, 18.91589774],
}

const toLeft = (x: number): number => 40 + x * 39
const toTop = (y: number): number => 185 - y * 3.9

export function showFits(): void {
  const plot = document.querySelector('#plot')!
  function draw(tag: string, attributes: Record<string, string | number>, text: string = ''): void {
    const shape = plot.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag))
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value))
    shape.textContent = text
  }
  const line = (name: string, f: (x: number) => number): void =>
    draw('line', { class: name, x1: toLeft(0), y1: toTop(f(0)), x2: toLeft(11), y2: toTop(f(11)) })

  for (const y of [-20, 0, 20, 40]) {
    line('grid', () => y)
    draw('text', { x: 32, y: toTop(y) + 4, 'text-anchor': 'end' }, String(y))
  }
  for (const x of data.x) draw('text', { x: toLeft(x), y: 285, 'text-anchor': 'middle' }, String(x))

  for (const [name, model] of Object.entries(models)) {
    const fit = levenbergMarquardt(
      data,
      ([c]) =>
        (x) =>
          model(x, c),
      { initialValues: [1], errorTolerance: 0 },
    )
    const [c] = fit.parameterValues
    line(name, (x) => model(x, c))
    const item = document.querySelector('#fits')!.appendChild(document.createElement('li'))
    item.className = name
    item.textContent = `${model.docstring} gives c = ${c.toFixed(8)}`
  }
  data.x.forEach((x, index) => draw('circle', { cx: toLeft(x), cy: toTop(data.y[index]), r: 4.5 }))
}
