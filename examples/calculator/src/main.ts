import { showFits } from './fit.ts'
import { showPrice } from './price.ts'

const form = document.querySelector<HTMLFormElement>('#order')!
form.addEventListener('input', () => showPrice(form))
form.addEventListener('submit', (event) => event.preventDefault())
// After Back, the browser puts the user's choices into the form only once this script has run.
addEventListener('pageshow', () => showPrice(form))
showPrice(form)
showFits()

document.querySelector('#control')!.addEventListener('click', () => {
  const verdict = document.querySelector('#verdict')!
  try {
    verdict.textContent = new Function('return "Allowed: this server sends no policy."')()
  } catch (error) {
    verdict.textContent = `Blocked with an ${(error as Error).name}, while the specs above run.`
  }
})
