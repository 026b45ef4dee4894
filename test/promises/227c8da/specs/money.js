export const round = (n, step) => Math.round(n / step) * step
export const twice = (fn) => (n) => fn(fn(n))
