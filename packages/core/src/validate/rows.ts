import { parseLean, resolveNames } from '@fnspec/syntax'
import type { Context } from '../context.ts'
import { itemsOf, stringOf, type ObjectData } from '../model/data.ts'
import { PLACEHOLDER, codeOf, type Spec } from '../model/spec.ts'
import type { Expectations } from '../read/reading.ts'
import { checkUntyped, expectationsOf, isTable, reportTableKeys } from './columns.ts'
import { conform } from './conform.ts'
import { readNamedFile } from './files.ts'
import { ROWS } from './format.ts'

const AT_RUN_TIME = ['A file of rows', 'Load the rows, and pass them as a list.'] as const

/** The rows of a family, from the keys `each` and `columns`. */
export function rowsOf(entries: ObjectData['entries'], spec: Spec, context: Context): Spec['rows'] {
  const { report } = context
  const each = entries.get('each')?.data
  if (each?.kind !== 'string') {
    reportTableKeys(entries, report)
    return each && itemsOf(each)
  }

  let expected: Expectations | undefined
  const expect = (): Expectations =>
    (expected = expectationsOf(entries, placeholdersIn(spec), namesIn(spec, context)))
  const file = readNamedFile(
    stringOf(each),
    each.place,
    { role: 'specs', expect },
    context,
    AT_RUN_TIME,
  )
  const rows = itemsOf<ObjectData>(file && conform(file, ROWS, 'A file of rows', report))
  if (expected) checkUntyped(rows, expected.types, new Set(expected.mentioned), report)
  if (file && !isTable(file)) reportTableKeys(entries, report)
  return rows
}

function placeholdersIn(spec: Spec): string[] {
  return [spec.name, spec.docstring].flatMap(
    (text) => text?.value.split(PLACEHOLDER).filter((_, index) => index % 2) ?? [],
  )
}

/**
 * The names that a column could stand for: arguments and free names. How the code is parsed for good
 * depends on the columns, so this is a first look, and leaves the faults for later.
 */
function namesIn(spec: Spec, { budget }: Context): string[] {
  const code = codeOf(spec).value
  const head = `async function${spec.generator ? '*' : ''} (${spec.args.map(({ value }) => value).join('\n,')}\n)`
  const whole = code.replace(/;\s*$/, '')
  const forms =
    spec.kind === 'function'
      ? [whole, `{${whole}\n}`]
      : [spec.kind === 'expression' ? `${head} { return (${code}\n) }` : `${head} {${code}\n}`]

  return [...forms, ...spec.decorators.map(({ value }) => value)].flatMap((form) => {
    if (!budget.hasRoomToParse(form)) return []
    const { node } = parseLean(form, { typescript: true, strict: false })
    if (!node) return []
    const outermost = node.type === 'ObjectExpression' ? node.properties[0] : node
    return resolveNames(node)
      .references.filter(({ variable }) => !variable || variable.scope.node === outermost)
      .map((reference) => reference.node.name)
  })
}
