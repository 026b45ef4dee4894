import { concat, join, pinned, placeAt, slice, type Text } from '@fnspec/text'
import { languageGlobals } from '../../analyse/globals.ts'
import { listedIn, type Parameter } from '../../model/code.ts'
import { openParameters, type SpecFunction, type Template } from '../../model/collection.ts'
import { codeOf } from '../../model/spec.ts'
import { returnTypeOf, signatureTypeOf } from '../signature.ts'
import { variableType } from './constants.ts'
import { OWN_SUFFIX, type CheckableWriter } from './writer.ts'

/** TypeScript would take such a default for all that the argument can be. */
const BLANK_DEFAULT = /\s*=\s*(?:\{\s*\}|\[\s*\]|null|undefined)$/

/** The function with its code. With a `type`, it takes from that the types that it leaves out. */
export function writeFunction(
  module: CheckableWriter,
  fn: SpecFunction,
  name: Text,
  type: string | undefined,
): void {
  const { template } = fn
  const { spec } = template
  const keyword = `${spec.async ? 'async ' : ''}function${spec.generator ? '*' : ''} `
  // A rule's arguments are those that a library passes, whether a piece needs them or not.
  const head = { template, mayLeaveOutTypes: true, mayBeUnused: !!spec.isPiece }
  module.write(type ? 'const ' : keyword)
  module.functions.push({ fn, offset: module.value.length })
  module.check(head, name)
  if (type) module.write(`: ${type} = ${keyword}`)

  const parameters = openParameters(fn).map((one) => parameterOf(one, template, !!type))
  module.check(
    head,
    spec.typeParameters ?? '',
    '(',
    join(parameters, ', '),
    ')',
    resultOf(template),
  )
  module.write(' {\n')
  writeBody(module, fn)
  module.write('\n};\n')
}

/** The function's type alone. */
export function writeSignature(module: CheckableWriter, fn: SpecFunction, name: Text): void {
  const signature = pinned(signatureTypeOf(fn, ':'), fn.template.spec.place)
  module.add('function ', name).check({ mayBeUnused: true }, signature).write(' { throw 0 }\n')
}

function parameterOf(parameter: Parameter, { code }: Template, hasType: boolean): Text {
  const { written, type, label } = parameter
  if (label) {
    const names = listedIn(code.frame).map((one) => namePinned(one, one.code!))
    return concat(
      names.length ? concat('{ ', join(names, ', '), ' }') : `_${OWN_SUFFIX}`,
      ': ',
      type!,
    )
  }
  const blank = type || hasType ? -1 : written.value.search(BLANK_DEFAULT)
  if (blank === -1) return written
  return concat(slice(written, 0, blank), ': any', slice(written, blank, written.value.length))
}

/** A name that was not typed as it stands is never reported as unused. */
function namePinned({ name }: Parameter, text: Text): Text {
  return concat(pinned(name!, placeAt(text, 0)), slice(text, name!.length, text.value.length))
}

function resultOf(template: Template): Text | string {
  const { returns } = template
  if (!returns) return ''
  const full = returnTypeOf(template)
  const at = full.lastIndexOf(returns.value)
  const before = pinned(full.slice(0, at), placeAt(returns, 0))
  return concat(': ', before, returns, full.slice(at + returns.value.length))
}

function writeBody(module: CheckableWriter, fn: SpecFunction): void {
  const { template } = fn
  const { spec } = template
  const { frame } = template.code
  const code = codeOf(spec)
  const traits = { template, mayLeaveOutTypes: !spec.typescript }
  if (frame) writeFrame(module, fn)
  // The body may declare the names of its frame again.
  module.write(frame ? '{\n' : '')
  if (spec.kind === 'expression') {
    module.check(traits, pinned('return (', placeAt(code, 0)), code, '\n)')
  } else module.check(traits, code, '\n')
  if (frame?.result) {
    const { name, written } = frame.result
    module.write(';').check(traits, pinned(`return ${name}`, placeAt(written, 0)))
  }
  module.write(frame ? '\n}' : '')
}

function writeFrame(module: CheckableWriter, { template, bindings }: SpecFunction): void {
  const { frame } = template.code
  const { context, result } = frame!
  for (const [name, { kind }] of context === true ? bindings : []) {
    if (kind === 'global' && name !== result?.name && !languageGlobals().includes(name)) {
      module.add('let ', pinned(name, template.spec.place), ': any;\n')
    }
  }
  if (!result) return
  const isGiven = [...template.parameters, ...listedIn(frame)].some(
    ({ name }) => name === result.name,
  )
  const { kind, type, written } = result
  if (isGiven && kind !== 'default') return
  const declaration = concat(
    pinned(result.name!, placeAt(written, 0)),
    type ? concat(': ', variableType(type, kind)) : '',
    context === true ? ' = 0 as any' : '',
  )
  const traits = { template, mayLeaveOutTypes: true, mayBeUnused: true }
  module
    .write('var ')
    .check(traits, kind === 'default' ? written : declaration)
    .write(';\n')
}
