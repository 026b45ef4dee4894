import assert from 'node:assert/strict'
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { dump } from 'js-yaml'
import { range, specOf } from './functions.js'
import { inTurn, ratioOf, run, seconds, table, verdict, write } from './measure.js'

const ROOT = join(import.meta.dirname, '../..')
const VERSIONS = { 5: 'typescript-5', 6: 'typescript', 7: 'typescript-7' }
const TSCONFIG = JSON.stringify({
  compilerOptions: {
    module: 'preserve',
    target: 'es2022',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
  },
})
const [FILES, EACH] = [200, 10]

/** Each function calls one of the next file, and those of the last file call the first. */
function fileOf(index, ending) {
  const next = (index + 1) % FILES
  const called = range(EACH).map((n) => specOf(next * EACH + n).name)
  const functions = range(EACH).map((n) => {
    const { name, body } = specOf(index * EACH + n)
    const lines = body.toSpliced(3, 0, `if (tax > 1e9) return ${called[n]}(tax, 1)`)
    return {
      name,
      args: 'amount: number, quantity: number',
      returns: 'number',
      body: lines.join('\n'),
    }
  })
  return { imports: [`import { ${called.join(', ')} } from './m${next}${ending}'`], functions }
}

const FORMS = {
  '.fnspec.yaml': (index) => dump(fileOf(index, '.fnspec.yaml')),
  '.ts'(index) {
    const { imports, functions } = fileOf(index, '.js')
    const texts = functions.map(
      ({ name, args, returns, body }) =>
        `export function ${name}(${args}): ${returns} {\n${body}\n}`,
    )
    return [...imports, ...texts].join('\n')
  },
}

function projectOf(major, ending) {
  const files = range(FILES).map((index) => [`m${index}${ending}`, FORMS[ending](index)])
  const root = write(`check-${major}${ending}`, {
    'tsconfig.json': TSCONFIG,
    ...Object.fromEntries(files),
  })
  mkdirSync(join(root, 'node_modules'))
  const typescript = realpathSync(join(ROOT, 'test/node_modules', VERSIONS[major]))
  symlinkSync(typescript, join(root, 'node_modules/typescript'), 'junction')
  return root
}

export function check() {
  const rows = Object.keys(VERSIONS).map((major) => {
    const [specs, twins] = Object.keys(FORMS).map((ending) => projectOf(major, ending))
    const fnspec = () => run(specs, join(ROOT, 'bin/fnspec.js'), 'check')
    const { ours, tsc } = inTurn({
      ours: fnspec,
      tsc: () => run(twins, 'node_modules/typescript/bin/tsc'),
    })
    // It has to be looking at the types.
    write(`check-${major}.fnspec.yaml`, {
      'm1.fnspec.yaml': FORMS['.fnspec.yaml'](1).replace('amount: number', 'amount: 1'),
    })
    assert.throws(fnspec, ({ stdout }) => /^m0\.fnspec\.yaml.*type-error/.test(stdout))
    return [major, seconds(ours.ms), seconds(tsc.ms), verdict(ratioOf(ours, tsc), 1.5)]
  })
  table(`Checking ${FILES * EACH} functions in ${FILES} files that import each other`, [
    ['TypeScript', 'fnspec check', 'tsc, on twins', 'ratio'],
    ...rows,
  ])
}
