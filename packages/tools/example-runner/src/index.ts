/** What a host has to supply, since this runs both in Node and in a browser's sandbox. */
export interface Tools {
  isEqual(actual: unknown, expected: unknown): boolean
  describe(value: unknown): string
}

export interface Example {
  readonly args?: readonly unknown[]
  readonly returns?: unknown
  readonly throws?: string
  readonly within?: number
}

/** All but the verdict is for reading. */
export interface Verdict {
  readonly passed: boolean
  readonly call: string
  readonly expected: string
  readonly actual: string
}

const PATIENCE_MS = 10_000
const NO_ANSWER = Symbol('no answer')

export type AnyFunction = (...args: unknown[]) => unknown

export function functionAt(exports: object, path: readonly (string | number)[]): AnyFunction {
  const step = (value: unknown, key: string | number): unknown =>
    value instanceof Map ? value.get(key) : Reflect.get(value as object, key)
  return path.reduce(step, exports) as AnyFunction
}

export async function tryExample(
  name: string,
  fn: AnyFunction,
  example: Example,
  { isEqual, describe }: Tools,
): Promise<Verdict> {
  const { args = [], returns, throws, within } = example
  const hasReturns = 'returns' in example
  const call = `${name}(${args.map(describe).join(', ')})`
  const expected =
    throws !== undefined
      ? `an error that says ${describe(throws)}`
      : hasReturns
        ? describe(returns) + (within === undefined ? '' : `, within ${within}`)
        : 'no error'
  const verdict = (passed: boolean, actual: string): Verdict => ({ passed, call, expected, actual })

  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    const result = await Promise.race([
      resultOf(fn(...args), Array.isArray(returns) ? returns.length + 1 : 1000),
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, NO_ANSWER))),
    ])
    if (result === NO_ANSWER) return verdict(false, `no answer in ${PATIENCE_MS / 1000} seconds`)
    const wanted = within === undefined ? returns : movedTowards(result, returns, within)
    const passed = throws === undefined && (!hasReturns || isEqual(result, wanted))
    return verdict(passed, describe(result))
  } catch (error) {
    const message = messageOf(error, describe)
    return verdict(
      throws !== undefined && message.includes(throws),
      `an error: ${error instanceof Error ? `${error.name}: ` : ''}${message}`,
    )
  } finally {
    clearTimeout(timer)
  }
}

/** The expected value, with the result's own numbers wherever those are near enough. */
function movedTowards(actual: unknown, expected: unknown, within: number): unknown {
  if (typeof expected === 'number') {
    return typeof actual === 'number' && Math.abs(actual - expected) <= within ? actual : expected
  }
  if (typeof expected !== 'object' || !expected) return expected
  const members = Object.entries(expected).map(
    ([key, member]) => [key, movedTowards(Object(actual)[key], member, within)] as const,
  )
  return Array.isArray(expected) ? members.map(([, item]) => item) : Object.fromEntries(members)
}

/** What a call comes to: a promise is awaited, and a generator gives up to `most` of its values. */
export async function resultOf(value: unknown, most: number): Promise<unknown> {
  if (!/^\[object (?:Async)?Generator\]$/.test(Object.prototype.toString.call(value))) return value
  const items: unknown[] = []
  for await (const item of value as AsyncIterable<unknown>) if (items.push(item) === most) break
  return items
}

export function messageOf(error: unknown, describe: Tools['describe']): string {
  const message = (error as Error | undefined)?.message ?? error
  return typeof message === 'string' ? message : describe(message)
}
