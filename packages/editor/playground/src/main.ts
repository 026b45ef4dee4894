import { Compiler } from './compiler/client.ts'
import type { Output } from './compiler/compile.ts'
import { fragmentOf, isLink, workIn } from './link.ts'
import { STARTERS } from './starters.ts'
import { byId } from './view/dom.ts'
import { showMessages } from './view/messages.ts'
import { Outputs } from './view/outputs.ts'
import { Results } from './view/results.ts'
import { Sources } from './view/sources.ts'
import type { Work } from './work.ts'

const PAUSE_MS = 150
const MOST_CALLEES = 1000

const starter = byId<HTMLSelectElement>('starter')
const callee = byId<HTMLSelectElement>('callee')
const args = byId<HTMLInputElement>('arguments')
const consent = byId('consent')
const notice = byId('notice')

const compiler = new Compiler()
const sources = new Sources(edited)
const outputs = new Outputs()
const results = new Results()

/** Text from a link runs only after a click, however it has been edited since. */
let mayRun = false
/** Grows with each change, so that what was begun for an older text is dropped. */
let revision = 0
let compiling: Promise<void> = Promise.resolve()

function currentWork(): Work {
  return { ...sources.texts, callee: callee.value, args: args.value }
}

function open(work: Work, starterName: string | undefined): void {
  mayRun = starterName !== undefined
  consent.hidden = mayRun
  starter.value = starterName ?? ''
  notice.textContent = ''
  callee.replaceChildren(new Option(work.callee, work.callee))
  args.value = work.args
  sources.open(work)
  outputs.clear()
  results.clear('')
  update(0)
}

function edited(): void {
  starter.value = ''
  notice.textContent = ''
  update(PAUSE_MS, saveInAddress)
}

function update(pause: number, alongside?: () => Promise<void>): void {
  const own = ++revision
  const isCurrent = (): boolean => own === revision
  setTimeout(() => {
    if (!isCurrent()) return
    void alongside?.()
    compiling = compiling.then(() => (isCurrent() ? compile(isCurrent) : undefined))
  }, pause)
}

async function compile(isCurrent: () => boolean): Promise<void> {
  const compiled = await compiler.compile(currentWork())
  if (!isCurrent()) return
  const { messages, output } = compiled
  sources.update(compiled)
  outputs.update(output)
  showMessages(messages, (message) => sources.goTo(message))
  if (output) listCallees(output)
  if (output && mayRun) void results.run(output, currentWork())
  else results.clear(output ? 'not run' : 'not run, because of the errors')
}

function listCallees({ functions }: Output): void {
  const names = functions.slice(0, MOST_CALLEES).map(({ name }) => name)
  const chosen = callee.value
  callee.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)))
}

async function saveInAddress(): Promise<void> {
  const own = revision
  const fragment = await fragmentOf(currentWork())
  if (own === revision) history.replaceState(null, '', fragment)
}

async function openAddress(): Promise<void> {
  const { hash } = location
  const linked = await workIn(hash)
  const [name, first] = [...STARTERS][0]!
  open(linked ?? first, linked ? undefined : name)
  if (!linked && isLink(hash)) notice.textContent = 'The link is damaged, so this is a starter.'
}

starter.append(...Array.from(STARTERS.keys(), (name) => new Option(name)))
starter.addEventListener('change', () => {
  // The work that is left stays one step back in the history.
  if (isLink(location.hash)) history.pushState(null, '', location.pathname + location.search)
  open(STARTERS.get(starter.value)!, starter.value)
})
callee.addEventListener('change', edited)
args.addEventListener('input', edited)
byId('run').addEventListener('click', () => {
  mayRun = consent.hidden = true
  callee.focus()
  update(0)
})
byId('share').addEventListener('click', async () => {
  await saveInAddress()
  try {
    await navigator.clipboard.writeText(location.href)
    notice.textContent = 'Copied.'
  } catch {
    notice.textContent = 'The link is in the address bar.'
  }
})
addEventListener('hashchange', openAddress)
await openAddress()
