// The text of these two functions is written into bundles, so each must stand entirely on its own.

/** A short key for a call of one of the four constructors. Returns the body that it stands for, too. */
export function identify(
  kind: string,
  parameters: string,
  body: string,
): { key: string; body: string } {
  // Libraries number or locate their output in this comment, which differs from run to run.
  const code = body.replace(/^\s*\/\/[#@] sourceURL=.*\n|\n\/\/[#@] sourceURL=[^\n`]*\s*$/g, '')
  const text = kind + '(' + parameters + '\n)' + code
  let first = 0x811c9dc5
  let second = text.length
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193)
    second = Math.imul(second ^ text.charCodeAt(index), 0x5bd1e995)
    second ^= second >>> 15
  }
  const key = [first, second].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('')
  return { key, body: code }
}

export interface Guard {
  /** A stand-in for one of the four constructors. Any other value comes back as it is. */
  (value: unknown): unknown
  /** For `owner.Function(...)`, whose `this` must survive if it turns out to be something else. */
  on(owner: Record<string, unknown>, key: string): unknown
  /** Makes a function's `toString` give what it gave when it was recorded, before any minifier. */
  pin(fn: object, source: string): object
  /** Fails a library's test for code generation, as the platform would. */
  refuse(): never
}

export function createGuard(
  name: string,
  factories: Record<string, () => unknown>,
  keyOf: typeof identify,
): Guard {
  function guard(value: unknown): unknown {
    const kind = typeof value === 'function' ? value.name : ''
    const isConstructor =
      value === Function ||
      (/^(Async|Generator|AsyncGenerator)Function$/.test(kind) &&
        Object.getPrototypeOf(value).name === 'Function')
    if (!isConstructor) return value

    function recorded(...args: unknown[]): unknown {
      const texts = args.map(String)
      const { key, body } = keyOf(kind, texts.slice(0, -1).join(','), texts[texts.length - 1] ?? '')
      const factory = factories[key]
      if (factory) return factory()
      throw new EvalError(
        `The package "${name}" tried to make a function that was not recorded. Cover this case in ` +
          'your warm-up command, and run `fnspec record` again. The code begins: ' +
          body.slice(0, 200),
      )
    }
    recorded.prototype = (value as FunctionConstructor).prototype
    return recorded
  }

  guard.on = (owner: Record<string, unknown>, key: string): unknown =>
    !owner || guard(owner[key]) === owner[key] ? owner : { [key]: guard(owner[key]) }
  guard.pin = (fn: object, source: string): object =>
    Object.defineProperty(fn, 'toString', {
      value: () => source,
      configurable: true,
      writable: true,
    })
  guard.refuse = (): never => {
    throw new EvalError(`Code generation from strings is turned off for the package "${name}".`)
  }
  return guard
}
