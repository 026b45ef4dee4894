import type { Context } from '../context.ts'
import type { Report } from '../diagnostics/report.ts'
import { itemsOf, stringOf, type Data, type ObjectData, type StringData } from '../model/data.ts'
import type { Delimiters, Rule } from '../model/document.ts'
import { linesOf, type CodeKey } from '../model/spec.ts'
import { conform } from './conform.ts'
import { readNamedFile } from './files.ts'
import { RULES } from './format.ts'
import { fitsBudget, textsOf, toSpec } from './spec.ts'

export const AT_RUN_TIME = ['A document', 'Compile it at build time, from a spec file.'] as const

/** The keys that a rule can't have, by its `as`. */
const RIVALS: Readonly<Record<CodeKey, readonly string[]>> = {
  body: [],
  expression: ['result'],
  function: ['args', 'blocks'],
  script: ['result', 'blocks'],
}
/** The keys that hold delimiters. Each needs the one before it. */
const DELIMITED = ['between', 'blocks', 'escaped']

/** From the key `rules`: a list, or the name of a file that holds one. */
export function rulesOf(given: Data | undefined, context: Context): Rule[] {
  const { platform, report } = context
  // At run time, the document is refused, and that is enough.
  if (!platform) return []
  const isShared = given?.kind === 'string'
  const file = isShared
    ? readNamedFile(stringOf(given), given.place, { role: 'data' }, context, AT_RUN_TIME)
    : undefined
  const list = isShared ? file && conform(file, RULES, 'A file of rules', report) : given
  const rebase = file && platform.rebaser(file.place.source.name, given!.place.source.name)

  return itemsOf<ObjectData>(list).flatMap((object) => {
    const get = (key: string): Data | undefined => object.entries.get(key)?.data
    const as = linesOf(get('as'))?.value as CodeKey | undefined
    if (!as || !get('at') || !isSound(object, as, report) || !fitsBudget(object, context)) return []
    const { name, ...spec } = toSpec(object, context)
    return {
      paths: textsOf(get('at')),
      match: linesOf(get('match')),
      between: delimitersOf(get('between')),
      blocks: delimitersOf(get('blocks')),
      escaped: delimitersOf(get('escaped')),
      name,
      isShared,
      spec: {
        ...spec,
        name: undefined,
        kind: as,
        isPiece: true,
        isTemplate: !!get('blocks'),
        rebase,
      },
    }
  })
}

function isSound({ entries }: ObjectData, as: CodeKey, report: Report): boolean {
  const errorsBefore = report.errorCount
  for (const key of RIVALS[as].filter((rival) => entries.has(rival))) {
    report.add('conflicting-keys', entries.get(key)!.keyPlace, `"as": "${as}"`, key)
  }
  if (as === 'body' && entries.has('blocks') && entries.has('result')) {
    report.add('conflicting-keys', entries.get('result')!.keyPlace, 'blocks', 'result')
  }

  const openers = new Set<string>()
  DELIMITED.forEach((key, index) => {
    const entry = entries.get(key)
    if (!entry) return
    const refuse = (message: string, hint: string): void =>
      report.add('invalid-rule', entry.data.place, `\`${key}\` ${message}`, hint)
    const delimiters = delimitersOf(entry.data)!
    const needed = DELIMITED[index - 1]
    if (delimiters.length !== 2 || delimiters.some((one) => !one.trim())) {
      const hint =
        'Give what stands before the code and what stands after it, as in `["{{", "}}"]`.'
      refuse('takes two delimiters, neither blank.', hint)
    } else if (needed && !entries.has(needed)) {
      const hint = 'A template has `between` for its values, and `blocks` for its statements.'
      refuse(`stands only in a rule that has \`${needed}\`.`, hint)
    } else if (openers.has(delimiters[0])) {
      refuse(
        'begins as another kind of code in this rule does.',
        'Give each kind its own first delimiter.',
      )
    }
    openers.add(delimiters[0])
  })
  return report.errorCount === errorsBefore
}

function delimitersOf(list: Data | undefined): Delimiters | undefined {
  return list && (itemsOf<StringData>(list).map(stringOf) as [string, string])
}
