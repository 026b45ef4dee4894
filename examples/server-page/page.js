const escape = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

// A number may stand in an expression, since any other number matches the recorded one. Text may not,
// so it goes into the markup.
const row = ({ name, price, count }) => `
    <li x-data="{ price: ${price}, count: ${count} }">
      ${escape(name)}
      <button @click="count = Math.max(count - 1, 0)">Fewer</button>
      <button @click="count++">More</button>
      <output x-text="count + ' for €' + (count * price).toFixed(2)"></output>
    </li>`

export const page = (items) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <title>Basket</title>
  <script defer src="/client.js"></script>
  <h1>Basket</h1>
  <ul>${items.map(row).join('')}
  </ul>
</html>`
