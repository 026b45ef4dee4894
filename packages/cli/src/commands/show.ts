import { hashFunctions, signatureOf, sourceOf, type SpecFunction } from '@fnspec/core'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'
import { functionNamed, openSpecFile } from '../inputs.ts'
import { paint } from '../terminal.ts'

export const show: Command = {
  usage: 'FILE [NAME]',
  about: 'Print signatures and docstrings',
  flags: {
    source: { about: 'Print the JavaScript instead' },
    hash: { about: 'Print the hash instead' },
  },

  async run(args) {
    const [path, name, extra] = args.positionals
    if (extra !== undefined) throw new UsageError('show takes one file and at most one name.')
    const collection = openSpecFile(path)
    if (!collection) return FINDINGS
    const functions =
      name === undefined ? collection.functions : [functionNamed(name, collection, path!)]

    const hashes = args.has('hash') ? hashFunctions(functions) : undefined
    const pages = functions.map((fn) => {
      const hash = hashes?.get(fn)
      if (args.has('source')) return `${hash ? `// ${hash}\n` : ''}${sourceOf(fn)}`
      if (hash) return name === undefined ? `${hash}  ${fn.name}` : hash
      return helpFor(fn)
    })
    console.log(pages.join(hashes && !args.has('source') ? '\n' : '\n\n'))
    return OK
  },
}

function helpFor(fn: SpecFunction): string {
  const { async, generator } = fn.template.spec
  const heading = `${async ? 'async ' : ''}${generator ? '*' : ''}${signatureOf(fn)}`
  return (
    paint('bold', heading) +
    (fn.docstring === undefined ? '' : `\n${fn.docstring.replace(/^(?=.)/gm, '    ')}`)
  )
}
