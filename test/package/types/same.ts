type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** Compiles only if the function has exactly these parameters and this result. `any` is not a match. */
export declare function has<Args, Result>(): <F extends (...args: any) => unknown>(
  fn: F,
  ...mismatch: [Identical<Parameters<F>, Args>, Identical<ReturnType<F>, Result>] extends [
    true,
    true,
  ]
    ? []
    : [Parameters<F>, ReturnType<F>]
) => void
