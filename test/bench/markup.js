import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { FNSPEC, ROUNDS, inTurn, ratioOf, run, seconds, table, verdict, write } from './measure.js'

const OUT = 'site.fnspec.json'
const SIZES = [100, 1000, 10_000]
const EXPRESSIONS = 5

const MOUNT = `import Alpine from 'alpinejs'
  export default (box) => { box.setAttribute('x-data', ''); Alpine.initTree(box) }`

/** In letters, since a number would make no other expression. */
const nameOf = (index) => String(index).replace(/\d/g, (digit) => 'abcdefghij'[digit])

/** 26 elements, of which 5 have an expression and 10 more a text that no other template has. */
function template(index) {
  const name = nameOf(index)
  const prose = Array.from(
    { length: 10 },
    (_, at) => `<li class="row"><a href="{% url 'page' %}">Page ${at} of ${name}</a></li>`,
  )
  return `{% extends "base.html" %}{% block main %}
    <section class="card" x-data="{ open_${name}: false, count: {{ row.count }}, who: '{{ user.name }}' }">
      {% if user.is_staff %}<button class="button" @click="toggle_${name}(count, $event)">Edit ${name}</button>{% endif %}
      <template x-if="open_${name} && count > 0"><p x-text="who + format_${name}(count)"></p></template>
      <a @click.outside="open_${name} = false"></a>
      <ul>${prose.join('\n')}</ul>
    </section>{% endblock %}`
}

function recording(size) {
  const files = Array.from({ length: size }, (_, index) => [`views/${index}.j2`, template(index)])
  const root = write(`markup-${size}`, { 'mount.js': MOUNT, ...Object.fromEntries(files) })
  return () => {
    rmSync(join(root, OUT), { force: true })
    const result = run(
      root,
      FNSPEC,
      'record',
      '--out',
      OUT,
      '--markup',
      'views',
      '--mount',
      'mount.js',
    )
    // The mount file's own `x-data` is one more.
    assert.equal(JSON.parse(readFileSync(join(root, OUT))).functions.length, size * EXPRESSIONS + 1)
    return result
  }
}

export function markup() {
  const rounds = Math.min(ROUNDS, 3)
  const results = inTurn(Object.fromEntries(SIZES.map((size) => [size, recording(size)])), rounds)
  const rows = SIZES.map((size) => [
    size,
    size * EXPRESSIONS,
    seconds(results[size].ms),
    results[size / 10] ? verdict(ratioOf(results[size], results[size / 10]), 12) : '',
  ])
  table(`record --markup with Alpine, medians of ${rounds}. The target for 1,000 is 60 s`, [
    ['templates', 'expressions', 'time', 'ratio to a tenth'],
    ...rows,
  ])
}
