// The entry of the script that runs first in the page where elements are mounted.
import { realTimeout, settle, takeOverTimers } from './clock.ts'
import { eventsFor, forgetListeners, noteDelegated, watchListeners } from './events.ts'
import { elementOf, type Notice, type Sample } from './sample.ts'

/** For a mount file that waits for what never comes. */
const PATIENCE_MS = 1000

const { stringify } = JSON
const { body } = document
const faults: string[] = []
let mount: ((box: Element) => unknown) | undefined
let tell: (notice: Notice) => void
let hasThrown = false

addEventListener('error', (event) => {
  event.preventDefault()
  if (!mount) faults.push(`${event.message} at ${event.filename}:${event.lineno}:${event.colno}`)
})
addEventListener('unhandledrejection', (event) => event.preventDefault())
;(Reflect.get(window, 'navigation') as EventTarget).addEventListener('navigate', (event) =>
  event.preventDefault(),
)
// No policy governs these.
for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) {
  Reflect.deleteProperty(window, name)
}
for (const name of Object.keys(console)) Reflect.set(console, name, () => {})
Object.assign(window, {
  confirm: () => true,
  prompt: () => '',
  close: () => {},
  fetch: () =>
    Promise.reject(new TypeError('A page that is mounted for recording has no network.')),
})
watchListeners()

/** Loads the mount file, and gives what is wrong with it or with the scripts. */
export async function start(address: string, collector: string): Promise<string[]> {
  const collect = Reflect.get(window, collector) as (text: string) => void
  tell = (notice) => collect(stringify(notice))
  try {
    const { default: given } = await import(address)
    // A library may put off its start.
    await new Promise((resolve) => realTimeout(resolve))
    if (typeof given === 'function') mount = given
    else faults.push('The default export of the mount file is not a function.')
  } catch (error) {
    faults.push(describe(error))
  }
  noteDelegated()
  takeOverTimers()
  // What the mount file itself compiles belongs to no element.
  if (mount) await tryOut({ name: 'div', attributes: [], texts: [] })
  return faults
}

/** Gives the number of samples that are done, which is less than all if one has spoilt the page. */
export async function run(samples: readonly Sample[]): Promise<number> {
  for (const [index, sample] of samples.entries()) {
    tell({ mounts: index })
    await tryOut(sample)
    if (document.body !== body) return index + 1
  }
  return samples.length
}

async function tryOut(sample: Sample): Promise<void> {
  const [box, element] = [document.createElement('div'), elementOf(sample)]
  box.append(element)
  forgetListeners()
  body.append(box)
  let isMounted = false
  void (async () => mount!(box))()
    .catch(noteError)
    .then(() => (isMounted = true))
  const deadline = performance.now() + PATIENCE_MS
  do await settle()
  while (
    // oxlint-disable-next-line no-unmodified-loop-condition
    !isMounted &&
    performance.now() < deadline
  )

  for (const fire of eventsFor(box, element)) {
    fire()
    await settle()
  }
  body.replaceChildren()
}

/** Most elements throw without their data. The first error only matters if nothing works. */
function noteError(error: unknown): void {
  if (!hasThrown) tell({ threw: describe(error) })
  hasThrown = true
}

function describe(error: unknown): string {
  const place = /https:\S+:\d+:\d+/.exec((error as Error | undefined)?.stack ?? '')
  return place ? `${error} at ${place[0]}` : `${error}`
}
