import { callOf, type Call } from './call.ts'
import { withText } from './find.ts'

/** What the rewritten modules of a package call. `scan` knows a redirect by these names. */
export interface Guard {
  /** A stand-in for `eval` or one of the four constructors. Any other value comes back as it is. */
  standIn(value: unknown): unknown
  /** For a method, whose `this` must survive if it turns out to be something else. */
  standInOn<Owner>(owner: Owner, read: (owner: Owner) => unknown, isOptional?: boolean): unknown
  /** For arguments that start with a constructor. Unless text comes with it, it keeps its identity. */
  standInAmong(first: unknown, ...others: unknown[]): unknown[]
  /** Makes a function's `toString` give what its author wrote, whatever a minifier did. */
  pin(fn: object, source: string): object
}

/** Gives what a call gives. `original` is the built-in that was called, and `args` what it was given. */
export type Answer = (call: Call, original: Function, args: readonly unknown[]) => unknown

interface Realm {
  trustedTypes?: { isScript(value: unknown): boolean }
}

export function createGuard(answer: Answer): Guard {
  function standIn(original: unknown): unknown {
    if (typeof original !== 'function') return original
    // oxlint-disable-next-line no-eval
    if (original === globalThis.eval) {
      return (script: unknown) =>
        isText(script) ? answer(callOf('eval', [`${script}`]), original, [script]) : script
    }
    const kind = original.name
    const isConstructor =
      original === Function ||
      (/^(Async|Generator|AsyncGenerator)Function$/.test(kind) &&
        Object.getPrototypeOf(original).name === 'Function')
    if (!isConstructor) return original

    function construct(...args: unknown[]): unknown {
      const made = answer(callOf(kind, args.map(String)), original as Function, args)
      const isSubclass = new.target && new.target !== construct
      return isSubclass ? Object.setPrototypeOf(made, new.target.prototype) : made
    }
    construct.prototype = original.prototype
    return construct
  }

  return {
    standIn,
    standInOn(owner, read, isOptional) {
      const method = read(owner) as Function
      if (method == null && (isOptional || owner == null)) return undefined
      return (...args: unknown[]) => Reflect.apply(standIn(method) as Function, owner, args)
    },
    standInAmong: (first, ...others) => [
      others.some((one) => isText(one) || isText(Object(one)[0])) ? standIn(first) : first,
      ...others,
    ],
    pin: withText,
  }
}

export function isText(value: unknown): boolean | undefined {
  return typeof value === 'string' || (globalThis as Realm).trustedTypes?.isScript(value)
}
