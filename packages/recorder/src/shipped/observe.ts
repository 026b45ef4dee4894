/** One call of a constructor. `trap` is the function that stands on the stack right above its caller. */
export type OnConstruct = (
  kind: string,
  texts: string[],
  trap: Function,
  syntaxError?: string,
) => void

/** Puts proxies in the place of the four constructors. Its text runs in other realms, so it uses nothing from outside. */
export function observe(report: OnConstruct): void {
  for (const sample of [
    function () {},
    async function () {},
    function* () {},
    async function* () {},
  ]) {
    const original = sample.constructor as FunctionConstructor
    const make = (args: unknown[], newTarget: Function, trap: Function): object => {
      const texts = args.map((argument) => `${argument}`)
      let syntaxError: string | undefined
      try {
        return Reflect.construct(original, texts, newTarget)
      } catch (error) {
        if (error instanceof SyntaxError) syntaxError = error.message
        throw error
      } finally {
        report(original.name, texts, trap, syntaxError)
      }
    }
    const traps: ProxyHandler<FunctionConstructor> = {
      apply: (_target, _this, args) => make(args, original, traps.apply!),
      construct: (_target, args, newTarget) => make(args, newTarget, traps.construct!),
    }
    const proxy = new Proxy(original, traps)
    Object.defineProperty(original.prototype, 'constructor', { value: proxy })
    if (original.name === 'Function') globalThis.Function = proxy
  }
}
