import 'bootstrap/dist/css/bootstrap.min.css'
import '@formio/js/dist/formio.full.min.css'
import { Formio } from '@formio/js'
import { useCompiled } from './formio/evaluator.js'
import forms from './forms.fnspec.yaml'

for (const name of Object.keys(forms)) {
  const link = { className: 'nav-link', href: `?form=${name}`, textContent: name }
  document.querySelector('nav').append(Object.assign(document.createElement('a'), link))
}

const name = new URLSearchParams(location.search).get('form') ?? 'order'
const [definition, compiled] = await Promise.all([
  fetch(`/forms/${name}.json`).then((response) => response.json()),
  forms[name](),
])

useCompiled(compiled)
const form = await Formio.createForm(document.querySelector('main'), definition)
form.on('submit', ({ data }) => {
  document.querySelector('pre').textContent = JSON.stringify(data, null, 2)
  form.emit('submitDone')
})
