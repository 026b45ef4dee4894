import prices from './prices.fnspec.yaml'

const form = document.querySelector('form')
const lines = document.querySelector('tbody')

function show() {
  const { count, paper } = form.elements
  lines.replaceChildren()
  const isValid = form.checkValidity()
  form.querySelector('output').value = isValid ? '' : 'Enter a whole number of copies, from 1.'
  if (!isValid) return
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
// After Back, the browser puts the user's choices into the form only once this script has run.
addEventListener('pageshow', show)
show()
