// While an element is mounted, its timers run at once, in their order. None outlives it.

interface Timer {
  readonly due: number
  readonly run: () => unknown
}

/** For one element. A timer may set another without end. */
const MOST_TIMERS = 100
const FRAME_MS = 16

export const realTimeout: typeof setTimeout = setTimeout.bind(globalThis)
const timers = new Map<number, Timer>()
let now = 0
/** Far from the numbers of real timers. */
let lastId = 2 ** 30

const channel = new MessageChannel()
const waiting: (() => void)[] = []
channel.port1.addEventListener('message', () => waiting.shift()!())
channel.port1.start()

/** Lets all promises settle. A real timer would take 4 ms. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve)
    channel.port2.postMessage(0)
  })
}

export function takeOverTimers(): void {
  const set = (run: unknown, delay?: unknown, ...values: unknown[]): number => {
    const due = now + (Number(delay) || 0)
    if (typeof run === 'function') timers.set(++lastId, { due, run: () => run(...values) })
    return lastId
  }
  const realClear = clearTimeout.bind(globalThis)
  const clear = (id: number): unknown => timers.delete(id) || realClear(id)
  Object.assign(globalThis, {
    setTimeout: set,
    setInterval: set,
    requestAnimationFrame: (run: unknown) => set(run, FRAME_MS, now),
    clearTimeout: clear,
    clearInterval: clear,
    cancelAnimationFrame: clear,
  })
}

/** Runs what is waiting, and what follows from that. */
export async function settle(): Promise<void> {
  await nextTask()
  for (let count = 0; timers.size && count < MOST_TIMERS; count++) {
    const [id, { due, run }] = [...timers].reduce((a, b) => (b[1].due < a[1].due ? b : a))
    timers.delete(id)
    now = due
    try {
      run()
    } catch {
      // An element without its data is bound to throw.
    }
    await nextTask()
  }
  timers.clear()
}
