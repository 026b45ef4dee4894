import type { Range } from '@fnspec/text'
import type { Use } from '../model/code.ts'
import { isContainer, memberOf, type Data } from '../model/data.ts'

/** The first primitive on the way down `config.rates[0]`, if there is one, and the code it replaces. */
export function inlinedAt(use: Use, constant: Data): { data: Data; range: Range } | undefined {
  let data: Data | undefined = constant
  let range: Range = use
  for (const member of use.members) {
    if (!isContainer(data)) break
    data = memberOf(data, member.key)
    if (!data) return undefined
    range = member
  }
  return isContainer(data) ? undefined : { data, range }
}
