import { callOf, type Call } from './call.ts'
import { withText } from './find.ts'

/** What the rewritten modules of a package call. */
export interface Guard {
  /** A stand-in for `eval` or one of the four constructors. Any other value comes back as it is. */
  (value: unknown): unknown
  /** For `owner.Function(...)`, whose `this` must survive if it turns out to be something else. */
  on(owner: Record<string, unknown>, key: string): unknown
  /** Makes a function's `toString` give what its author wrote, whatever a minifier did. */
  pin(fn: object, source: string): object
  /** Fails a library's test for code generation, as the platform would. */
  refuse(): never
}

/** Gives what a call gives. `original` is the built-in that was called, and `args` what it was given. */
export type Answer = (call: Call, original: Function, args: readonly unknown[]) => unknown

interface Realm {
  trustedTypes?: { isScript(value: unknown): boolean }
}

export function createGuard(name: string, answer: Answer): Guard {
  function guard(original: unknown): unknown {
    if (typeof original !== 'function') return original
    // oxlint-disable-next-line no-eval
    if (original === globalThis.eval) {
      return (script: unknown) =>
        typeof script === 'string' || (globalThis as Realm).trustedTypes?.isScript(script)
          ? answer(callOf('eval', [`${script}`]), original, [script])
          : script
    }
    const kind = original.name
    const isConstructor =
      original === Function ||
      (/^(Async|Generator|AsyncGenerator)Function$/.test(kind) &&
        Object.getPrototypeOf(original).name === 'Function')
    if (!isConstructor) return original

    function standIn(...args: unknown[]): unknown {
      const made = answer(callOf(kind, args.map(String)), original as Function, args)
      const isSubclass = new.target && new.target !== standIn
      return isSubclass ? Object.setPrototypeOf(made, new.target.prototype) : made
    }
    standIn.prototype = original.prototype
    return standIn
  }

  guard.on = (owner: Record<string, unknown>, key: string): unknown =>
    !owner || guard(owner[key]) === owner[key] ? owner : { [key]: guard(owner[key]) }
  guard.pin = withText
  guard.refuse = (): never => {
    throw new EvalError(`Code generation from strings is turned off for the package "${name}".`)
  }
  return guard
}
