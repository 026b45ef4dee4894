import { isContainer, memberOf, membersOf, type Data } from '../../model/data.ts'

/** What an expression may evaluate to: a part of a spec's data, or something new that holds such parts. */
export type Held = Data | Copy

/** A list or an object that was made at run time. Changing it is harmless, but not so its members. */
export interface Copy {
  readonly kind: 'copy'
  /** What reading `key` may give. Without a key, any member. */
  read(key: string | undefined): readonly Held[]
}

export function listOf(members: readonly Held[]): Held[] {
  return [{ kind: 'copy', read: (key) => (key === undefined || /^\d+$/.test(key) ? members : []) }]
}

/** Without `own`, the members may be under any key. */
export function recordOf(members: readonly Held[], own?: string): Held[] {
  return [{ kind: 'copy', read: (key) => (!key || !own || key === own ? members : []) }]
}

/** The same members under the same keys, as a spread gives. */
export function shallowCopyOf(values: readonly Held[]): Held[] {
  return [{ kind: 'copy', read: (key) => inside(values, key) }]
}

/** A list of `[key, member]`. */
export function entriesOf(members: readonly Held[]): Held[] {
  return listOf(recordOf(members, '1'))
}

/** What reading `key` may give. Without a key, any member. */
export function inside(values: readonly Held[], key?: string): Held[] {
  const members = values.flatMap((value): readonly Held[] => {
    if (value.kind === 'copy') return value.read(key)
    return key === undefined ? membersOf(value) : [memberOf(value, key) ?? []].flat()
  })
  return [...new Set(members.filter((member) => member.kind === 'copy' || isContainer(member)))]
}
