// What is on the page stays with its entry in the browser's history, which no link can write to.

import type { Work } from './work.ts'

export interface Session {
  readonly work: Work
  /** Text from a link runs only after a click, however it has been edited since. */
  readonly mayRun: boolean
  /** The name of the starter, as long as that is unchanged. */
  readonly starter?: string | undefined
  /** The user's own text that this took the place of. */
  readonly replaced?: Session | undefined
}

const LAST_KEYS = 'fnspec-playground'

/** Without a fragment, the address has none. */
export function keep(
  session: Session,
  fragment: string = '',
  how: 'replaceState' | 'pushState' = 'replaceState',
): void {
  history[how](session, '', location.pathname + location.search + fragment)
}

/** A page that is being left can no longer write to the history. */
export function keepOnLeaving(session: Session): void {
  try {
    sessionStorage.setItem(LAST_KEYS, JSON.stringify([location.hash, session]))
  } catch {
    // It is too long, or storage is off. The history has it as of the last pause.
  }
}

/** Nothing for an address that was opened as a link. */
export function kept(): Session | undefined {
  const session = (history.state as Session | null) ?? undefined
  try {
    const [hash, latest] = JSON.parse(sessionStorage.getItem(LAST_KEYS) ?? '[]') as [
      string?,
      Session?,
    ]
    sessionStorage.removeItem(LAST_KEYS)
    return session && hash === location.hash ? latest : session
  } catch {
    return session
  }
}
