const form = document.querySelector('form')
/** What the visitor has typed, which outlasts a new version of the form. */
const typed = {}
let shown

function render({ title, fields }, formulas) {
  const inputs = fields.map(({ key, initial, formula }) => {
    const input = { name: key, type: 'number', value: typed[key] ?? initial, readOnly: !!formula }
    return Object.assign(document.createElement('input'), input)
  })
  function calculate() {
    const data = {}
    fields.forEach(({ key, formula }, at) => {
      if (formula) inputs[at].value = formulas.get(formula)(data)
      data[key] = inputs[at].valueAsNumber
    })
  }
  for (const input of inputs) {
    input.addEventListener('input', () => ((typed[input.name] = input.value), calculate()))
  }
  calculate()

  document.querySelector('h1').textContent = title
  form.replaceChildren()
  fields.forEach(({ label }, at) => {
    const line = form.appendChild(document.createElement('p'))
    line.appendChild(document.createElement('label')).append(`${label} `, inputs[at])
  })
}

/** One answer names both the form and its module, so the two always belong together. */
async function refresh() {
  try {
    const latest = await (await fetch('/forms/quote')).text()
    if (latest === shown) return
    const { definition, module } = JSON.parse(latest)
    render(definition, (await import(module)).formulas)
    shown = latest
  } finally {
    setTimeout(refresh, 1000)
  }
}

refresh()
