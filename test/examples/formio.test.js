import { join } from 'node:path'
import * as vite from 'vite'
import { afterAll, beforeAll, expect } from 'vitest'
import { LOOPBACK, browserTest, watchProblems } from '../support/browser.js'
import { compileForm, fillIn, serveRenderer } from '../support/formio.js'
import { ROOT, exec, succeed } from '../support/project.js'

let server
beforeAll(async () => void (server = await serveRenderer()))
afterAll(() => server.close())

const field = (type, key, more) => ({
  type,
  key,
  label: key,
  input: true,
  tableView: true,
  ...more,
})
const number = (key, more) => field('number', key, more)
const text = (key, more) => field('textfield', key, more)
const when = (javascript, ...actions) => ({
  logic: [{ trigger: { type: 'javascript', javascript }, actions }],
})
const property = (value, type, more) => ({ type: 'property', property: { value, type }, ...more })
const entering = (...all) => all.map((data) => ({ data }))
const ROWS = [
  { n: 1, note: 'first' },
  { n: 7, note: '<b>' },
]
const inRow = [number('n'), text('note', { customConditional: 'show = row.n > 5' })]

/** For each, what to enter, and signs that its code ran. */
const FORMS = {
  'calculations and the helpers': [
    [
      number('n', { customDefaultValue: 'value = 4' }),
      number('year', {
        calculateValue: "value = moment('2020-01-01').add(data.n, 'years').year()",
      }),
      number('own', { calculateValue: 'value = double(_.get(data, "n")) * rate // twice' }),
      text('keys', {
        calculateValue:
          'var data = data || {}\nfor (i in data) last = i\nreturn utils.getComponent(form.components, "n").type + t(instance.key)',
      }),
      number('failing', { calculateValue: 'value = data.no.such' }),
      number('blank', { calculateValue: ' \n' }),
    ],
    entering({}, { n: 1 }),
    ['"year":2024', '"own":4', '"keys":"numberkeys"'],
  ],
  'conditions and validations': [
    [
      number('n', {
        validate: { custom: "valid = input < 10 ? true : '{{ component.label }} is {{ input }}'" },
      }),
      text('secret', { customConditional: 'show = data.n > 10', validate: { required: true } }),
      text('always', {
        customConditional: 'if (!data.n) show = false',
        validate: { custom: 'if (input === "bad") valid = false' },
      }),
      field('day', 'day', { minDate: "moment('2020-01-01').add(1, 'year')" }),
      field('datetime', 'start', {
        defaultDate: "moment('2020-01-01T12:00:00Z')",
        hidden: true,
        clearOnHide: false,
      }),
    ],
    entering({ n: 1 }, { n: 11, always: 'bad', day: '06/01/2020' }),
    [
      'accepted',
      'n is 11',
      'secret is required',
      'should not contain date before',
      '"start":"2020-01-0',
    ],
  ],
  logic: [
    [
      number('n'),
      number('total', { calculateValue: 'value = data.n * 5', ...when('result = false') }),
      text('code', {
        validate: { custom: 'valid = input === "ok" || "Wrong code"' },
        ...when('result = data.n > 2', property('validate.required', 'boolean', { state: true })),
      }),
      text(
        'label',
        when(
          'result = data.n * 2',
          property('label', 'string', { text: 'Twice: {{ result + 0 }}' }),
        ),
      ),
      text('value', when('result = data.n', { type: 'value', value: 'value = "v" + result' })),
      text(
        'action',
        when('result = data.n', { type: 'customAction', customAction: 'value = "a" + result' }),
      ),
      text(
        'merged',
        when('result = data.n', {
          type: 'mergeComponentSchema',
          schemaDefinition: 'schema = { label: "Merged " + result }',
        }),
      ),
    ],
    entering({ n: 3, code: 'bad' }, { n: 3, code: '' }, { n: 1, code: 'ok' }),
    [
      '"total":15',
      'Wrong code',
      'code is required',
      'Twice: 6',
      '"v3"',
      '"a3"',
      'Merged 3',
      'accepted',
    ],
  ],
  'data grids': [
    [
      field('datagrid', 'rows', {
        conditionalAddButton: 'show = value.length < 2',
        components: [
          ...inRow,
          number('sum', {
            calculateValue: 'value = row.n + rowIndex',
            validate: { custom: 'valid = input < 5 || "Too many"' },
          }),
        ],
      }),
    ],
    entering({ rows: ROWS.slice(0, 1) }, { rows: ROWS }),
    ['"sum":8', 'Too many', 'Add Another'],
  ],
  'edit grids': [
    [
      field('editgrid', 'plain', {
        components: inRow,
        validate: { row: 'valid = row.n < 5 || "Bad row"' },
      }),
      field('editgrid', 'table', { components: inRow, displayAsTable: true }),
      field('editgrid', 'locked', { components: inRow, disabled: true }),
      field('editgrid', 'own', {
        components: inRow,
        templates: {
          header:
            '{% ctx.components.forEach(function (one) { %}<b>{{ one.label.toUpperCase() }}</b>{% }) %}',
          row: '<p>{{ rowIndex + 1 }}. {{{ row.note }}}</p>',
          footer: 'Sum {{ _.sumBy(value, "n") }}',
        },
      }),
    ],
    entering({ plain: ROWS, table: ROWS, locked: ROWS, own: ROWS }),
    ['editRow', 'Actions', 'NOTE', '2. <b>', 'Sum 8'],
  ],
  'labels and templates': [
    [
      number('n', { label: 'Count {{ data.n }}', tooltip: 'Up to {{ 5 * 2 }}' }),
      {
        type: 'htmlelement',
        key: 'a',
        tag: 'p',
        attrs: [{ attr: 'title', value: '{{ data.n + 1 }}' }],
        content: "<i class='x'>{{ data.n * 3 }}</i><br/>{{ data.none }}",
      },
      {
        type: 'content',
        key: 'b',
        html: '{% if (data.n > 1) { %}Many{% } else { %}One{% } %} {{ data.no.such }}',
      },
      { type: 'content', key: 'c', html: '{% for (i = 0; i < data.n; i++) { %}[{{ i }}]{% } %}' },
      field('select', 'pick', {
        widget: 'html5',
        dataSrc: 'custom',
        data: { custom: 'values = _.range(data.n).map((n) => ({ label: "No. " + n }))' },
      }),
    ],
    entering({ n: 2 }),
    ['Count 2', '>6<', '[0][1]', 'Cannot read', 'No. 1'],
  ],
  'buttons, a controller and a module': [
    {
      controller: 'instance.getComponent("started").setValue("yes")',
      module: '{ options: { form: { evalContext: { greet: (name) => "Hello " + name } } } }',
      components: [
        text('started'),
        text('clicked'),
        text('greeting', { calculateValue: 'value = greet(data.clicked)' }),
        field('button', 'go', {
          action: 'custom',
          custom: 'form.getComponent("clicked").setValue("you")',
        }),
      ],
    },
    [{ click: 'button' }],
    ['"started":"yes"', 'Hello you'],
  ],
  'a nested form and an address': [
    [
      field('form', 'inner', {
        reference: false,
        components: [
          number('n', { calculateValue: 'value = 6 * 7' }),
          field('button', 'submit', { action: 'submit' }),
        ],
      }),
      field('address', 'home', { enableManualMode: true }),
    ],
    entering({}),
    ['"n":42'],
  ],
  'a wizard': [
    {
      display: 'wizard',
      components: [
        {
          type: 'panel',
          key: 'one',
          title: 'One',
          nextPage: 'next = data.n ? "three" : "two"',
          components: [number('n')],
        },
        { type: 'panel', key: 'two', title: 'Two', components: [] },
        { type: 'panel', key: 'three', title: 'Three', components: [] },
        {
          type: 'panel',
          key: 'four',
          title: 'Four',
          customConditional: 'show = !data.n',
          components: [],
        },
      ],
    },
    [{ data: { n: 1 } }, { click: '.btn-wizard-nav-next' }],
    ['"page":2'],
  ],
}

const formOf = (given) => (Array.isArray(given) ? { components: given } : given)

for (const [name, [given, steps, signs]] of Object.entries(FORMS)) {
  browserTest(`${name}: the same under a strict policy as with evaluation`, async (page) => {
    const problems = await watchProblems(page)
    const { code, warnings } = compileForm(formOf(given))
    const seen = await fillIn(page, server, formOf(given), steps, code)
    expect([problems(), warnings]).toEqual([[], []])
    expect(seen).toEqual(await fillIn(page, server, formOf(given), steps))
    for (const sign of signs) expect(JSON.stringify(seen)).toContain(sign)
  })
}

for (const [name, keys] of Object.entries({
  validation: { validate: { custom: 'valid = true' } },
  calculation: { calculateValue: 'value=1;' },
  date: { type: 'day', minDate: 'moment()' },
  condition: { customConditional: 'show = !data' },
  trigger: when('result = true'),
})) {
  browserTest(
    `a ${name} that was not compiled is an error, and the form is refused`,
    async (page) => {
      const problems = await watchProblems(page)
      const [{ outcome }] = await fillIn(
        page,
        server,
        formOf([number('n', keys)]),
        entering({ n: '01/01/2020' }),
        compileForm({}).code,
      )
      expect(outcome).not.toBe('accepted')
      expect(new Set(problems().map((problem) => problem.split(':')[0]))).toEqual(
        new Set(["Form.io can't run this, since it was not compiled"]),
      )
    },
  )
}

browserTest('so is a validation that has data pasted into its code', async (page) => {
  const problems = await watchProblems(page)
  const form = formOf([
    text('a'),
    text('b', { validate: { custom: "valid = input !== '{{ data.a }}'" } }),
  ])
  const [{ outcome }] = await fillIn(
    page,
    server,
    form,
    entering({ a: 'x', b: 'x' }),
    compileForm(form).code,
  )
  expect(outcome).not.toBe('accepted')
  expect(problems()).toEqual([expect.stringContaining('outside of its message')])
})

browserTest('the example takes an order', async (page) => {
  const root = join(ROOT, 'examples/formio')
  await succeed(exec('npm', ['run', '--silent', 'build'], { cwd: root }))
  const preview = await vite.preview({ root, logLevel: 'silent', preview: LOOPBACK })
  try {
    const problems = await watchProblems(page)
    const response = await page.goto(preview.resolvedUrls.local[0])
    expect(response.headers()['content-security-policy']).toBe("script-src 'self'")
    await page.getByText('Add 26 for free delivery.').waitFor()
    await page.fill('[name$="[price]"]', '200')
    await page.getByText('Delivery is free.').waitFor()
    await page.fill('[name="data[approver]"]', 'Accounts')
    await page.getByRole('button', { name: 'Order' }).click()
    await expect.poll(() => page.innerText('body > pre')).toContain('"total": 200')
    await page.getByRole('link', { name: 'leave' }).click()
    await expect.poll(() => page.inputValue('[name="data[left]"]')).toBe('25')
    expect(problems()).toEqual([])
  } finally {
    await preview.close()
  }
})
