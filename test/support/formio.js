import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { build } from 'esbuild'
import { compile } from 'fnspec/compiler'
import { STRICT_POLICY } from './browser.js'
import { ROOT } from './project.js'

const EXAMPLE = join(ROOT, 'examples/formio')

/** As a server would, with the example's rules. */
export function compileForm(form) {
  const files = {
    'form.json': JSON.stringify(form, null, 2),
    'rules.yaml': readFileSync(join(EXAMPLE, 'formio/rules.yaml')),
  }
  return compile({ document: 'form.json', rules: 'rules.yaml', data: false }, { files })
}

async function bundle(more) {
  const contents = `import { Formio } from '@formio/js'\nObject.assign(window, { Formio })\n${more}`
  const stdin = { contents, resolveDir: EXAMPLE }
  return (await build({ stdin, bundle: true, write: false, logLevel: 'error' })).outputFiles[0].text
}

/** `/plain` has the renderer as it is. `/strict` has the example's evaluator, and may not evaluate. */
export async function serveRenderer() {
  const scripts = {
    '/plain.js': await bundle(''),
    '/strict.js': await bundle(
      "import { useCompiled } from './formio/evaluator.js'\nObject.assign(window, { useCompiled })",
    ),
  }
  const server = createServer(({ url }, response) => {
    const type = scripts[url] === undefined ? 'text/html' : 'text/javascript'
    const policy = url === '/strict' && STRICT_POLICY
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...policy })
    response.end(scripts[url] ?? `<body><script src="${url}.js"></script>`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Gives the address of a module. */
    add(code) {
      const path = `/${Object.keys(scripts).length}.js`
      scripts[path] = code
      return path
    },
    close: () => server.close(),
  }
}

/** Runs in the page. Enters each of `steps`, and tells all that a user or a server would see then. */
async function fill({ definition, module, steps }) {
  if (module) window.useCompiled(await window.load(module))
  const box = document.body.appendChild(document.createElement('div'))
  const evalContext = { rate: 2, double: (n) => n * 2 }
  const form = await window.Formio.createForm(box, definition, { noAlerts: true, evalContext })
  // The form works out its values a little after a change, and not every change has an event.
  const { onChange } = form
  let changed
  form.onChange = (...args) => (changed?.(), onChange.apply(form, args))
  const seen = []
  for (const { data, click } of steps) {
    if (click) box.querySelector(click).click()
    else await form.setSubmission({ data })
    // One calculation may lead to another.
    for (let round = 0; round < 3; round++) {
      await new Promise((resolve) => ((changed = resolve), form.triggerChange()))
    }
    const outcome = await form.submit().then(
      () => 'accepted',
      (errors) => [errors].flat().map((error) => error?.message),
    )
    await form.redraw()
    const html = box.innerHTML
      .replace(
        / (id|for|ref|name|aria-(labelledby|describedby|controls|owns|activedescendant))="[^"]*"/g,
        '',
      )
      .replace(/\s*(<|>)\s*/g, '$1')
    seen.push(
      JSON.parse(
        JSON.stringify({ data: form.data, outcome, text: box.innerText, html, page: form.page }),
      ),
    )
  }
  return seen
}

/** With a `module`, under the strict policy. */
export async function fillIn(page, server, definition, steps, module) {
  await page.goto(`${server.url}/${module === undefined ? 'plain' : 'strict'}`)
  // The test runner would rewrite an `import()` in `fill`.
  await page.evaluate('void (window.load = (url) => import(url))')
  return page.evaluate(fill, { definition, steps, module: module && server.add(module) })
}
