import { isContainer, memberOf, membersOf, type Data } from '../../model/data.ts'

/** What an expression may evaluate to: a part of a spec's data, or something new that holds such parts. */
export type Held = Data | Copy

/** A list or an object that was made at run time. Changing it is harmless, but not so its members. */
export interface Copy {
  readonly kind: 'copy'
  readonly members: readonly Held[]
  /** The keys under which the members may be found. */
  readonly keys: { test(key: string): boolean }
}

export function listOf(members: readonly Held[]): Held[] {
  return [{ kind: 'copy', members, keys: /^\d+$/ }]
}

/** Without a `key`, the members may be under any. */
export function recordOf(members: readonly Held[], key?: string): Held[] {
  return [{ kind: 'copy', members, keys: { test: (other) => (key ?? other) === other } }]
}

/** A list of `[key, member]`. */
export function entriesOf(members: readonly Held[]): Held[] {
  return listOf(recordOf(members, '1'))
}

/** What reading `key` may give. Without a key, any member. */
export function inside(values: readonly Held[], key?: string): Held[] {
  const members = values.flatMap((value): readonly Held[] => {
    if (value.kind === 'copy') return key === undefined || value.keys.test(key) ? value.members : []
    return key === undefined ? membersOf(value) : [memberOf(value, key) ?? []].flat()
  })
  return [...new Set(members.filter((member) => member.kind === 'copy' || isContainer(member)))]
}
