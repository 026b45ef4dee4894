import prices from './prices.fnspec.yaml'

const form = document.querySelector('form')
const lines = document.querySelector('tbody')

function show() {
  const { count, paper } = form.elements
  lines.replaceChildren()
  for (const row of prices) {
    const price = row.formula(row, Number(count.value), paper.value)
    const line = lines.insertRow()
    for (const text of [row.code, row.product, price.toFixed(2)]) {
      line.insertCell().textContent = text
    }
  }
}

form.addEventListener('input', show)
form.addEventListener('submit', (event) => event.preventDefault())
show()
