import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, exec, succeed } from '../support/project.js'

const cwd = join(ROOT, 'examples/formio')

test('a server keeps nothing of the forms that it has compiled or refused', async () => {
  const script = `import { readFileSync } from 'node:fs'
    import { compile } from 'fnspec/compiler'
    const rules = readFileSync('formio/rules.yaml')
    const used = []
    for (let n = 1; n <= 10_000; n++) {
      const form = JSON.stringify({
        ['key' + n]: 'x'.repeat(1000),
        calculateValue: 'value = name' + n + (n % 10 ? '' : ' +* 1'),
        label: '{% if (a' + n + ') { %}' + n + '{% } %}',
      })
      try {
        const { map, types } = compile({ document: n + '.json', rules: 'r.yaml', data: false }, { files: { [n + '.json']: form, 'r.yaml': rules } })
      } catch (error) {
        if (n % 10) throw error
      }
      if (n === 100 || n === 10_000) used.push((gc(), gc(), process.memoryUsage().heapUsed))
    }
    console.log(used[1] - used[0])`
  // Without its optimisers, the engine keeps no code of its own on the heap either.
  const args = ['--expose-gc', '--no-opt', '--no-sparkplug', '--input-type=module', '-e', script]
  // That is less than 30 bytes for each form.
  expect(Number(await succeed(exec(process.execPath, args, { cwd })))).toBeLessThan(300_000)
})
