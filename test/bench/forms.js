import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { range } from './functions.js'
import { inTurn, ratioOf, run, table, write } from './measure.js'

const RULES = readFileSync(join(import.meta.dirname, '../../examples/formio/formio/rules.yaml'))
const [WARM_UP, TIMED] = [100, 100]

/** As Form.io's builder saves a field. Every third has code, in which `NUMBER` differs for each form. */
const fieldOf = (n) => ({
  type: 'number',
  key: `field${n}`,
  label: `Field ${n}`,
  ...Object.fromEntries(range(40).map((at) => [`setting${at}`, [false, '', null][at % 3]])),
  conditional: { show: null, when: null, eq: '' },
  validate: {
    required: n % 2 === 0,
    custom: n % 6 === 0 ? `valid = input <= data.field${n + 1} + NUMBER ? true : 'Too much'` : '',
  },
  calculateValue: n % 3 === 0 ? `value = (data.field${n + 1} || 0) * NUMBER + row.field${n}` : '',
  customConditional: n % 9 === 0 ? `show = data.field${n + 2} > NUMBER` : '',
})

const SERVER = `import { readFileSync } from 'node:fs'
  import { compile } from 'fnspec/compiler'
  const [form, rules] = ['form.json', 'rules.yaml'].map((file) => readFileSync(file, 'utf8'))
  const spec = { document: './form.json', rules: './rules.yaml', data: false }
  const publish = (stored) => compile(spec, { files: { './form.json': stored, './rules.yaml': rules } }).code
  const work = process.argv[2] ? JSON.parse : publish
  const forms = Array.from({ length: ${WARM_UP + TIMED} }, (_, n) => form.replaceAll('NUMBER', n))
  for (const stored of forms.splice(0, ${WARM_UP})) work(stored)
  const started = performance.now()
  for (const stored of forms) work(stored)
  const workMs = (performance.now() - started) / forms.length
  console.log(JSON.stringify({ workMs, functions: publish(forms[0]).match(/^function \\w+\\(context/gm).length }))`

export function forms() {
  const form = JSON.stringify({ display: 'form', components: range(114).map(fieldOf) })
  const root = write('forms', { 'form.json': form, 'rules.yaml': RULES, 'server.js': SERVER })
  const { ours, parsing } = inTurn({
    ours: () => run(root, 'server.js'),
    parsing: () => run(root, 'server.js', 'parse'),
  })
  const size = (form.length / 1000).toFixed(0)
  table(`A Form.io form of ${size} kB with ${ours.functions} functions, in a warm process`, [
    ['`compile`', `${ours.workMs.toFixed(1)} ms`, `${(1000 / ours.workMs).toFixed(0)} a second`],
    ['over `JSON.parse`', ratioOf(ours, parsing, 'workMs').toFixed(0), ''],
  ])
}
