import {
  exportedBy,
  hasDocuments,
  hashFunctions,
  signatureOf,
  sourceOf,
  type SpecFunction,
} from '@fnspec/core'
import { FINDINGS, OK, UsageError, type Command } from '../command.ts'
import { listDocuments } from '../documents/listing.ts'
import { functionNamed, openSpecFile } from '../inputs.ts'
import { paint } from '../terminal.ts'

export const show: Command = {
  usage: 'FILE [NAME]',
  about: "Print signatures and docstrings, or what a document's rules took and left",
  flags: {
    source: { about: 'Print the JavaScript instead' },
    hash: { about: 'Print the hash instead' },
  },

  async run(args) {
    const [path, name, extra] = args.positionals
    if (extra !== undefined) throw new UsageError('show takes one file and at most one name.')
    const collection = openSpecFile(path)
    if (!collection) return FINDINGS
    if (
      hasDocuments(collection) &&
      name === undefined &&
      !args.has('source') &&
      !args.has('hash')
    ) {
      const documents = (collection.members ?? [collection]).map(({ document }) => document!)
      console.log(listDocuments(documents))
      return OK
    }
    const shown =
      name === undefined ? exportedBy(collection) : [functionNamed(name, collection, path!)]

    const hashes = args.has('hash') ? hashFunctions(shown.map(({ fn }) => fn)) : undefined
    const pages = shown.map(({ fn, name: label }) => {
      const hash = hashes?.get(fn)
      if (args.has('source')) {
        const notes = [hasDocuments(collection) && label, hash].filter(Boolean)
        return notes.map((note) => `// ${note}\n`).join('') + sourceOf(fn)
      }
      if (hash) return name === undefined ? `${hash}  ${label}` : hash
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
