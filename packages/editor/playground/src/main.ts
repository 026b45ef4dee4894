import { Compiler } from './compiler/client.ts'
import { keep, keepOnLeaving, kept, type Session } from './keeping.ts'
import { fragmentOf, isLink, workIn } from './link.ts'
import { STARTERS } from './starters.ts'
import { CallBox } from './view/call-box.ts'
import { byId } from './view/dom.ts'
import { showMessages } from './view/messages.ts'
import { Outputs } from './view/outputs.ts'
import { Results } from './view/results.ts'
import { Sources } from './view/sources.ts'
import type { Work } from './work.ts'

const PAUSE_MS = 150

const starter = byId<HTMLSelectElement>('starter')
const notice = byId('notice')

const compiler = new Compiler()
const sources = new Sources(edited, close)
const callBox = new CallBox(edited)
const outputs = new Outputs()
const results = new Results()

let session: Omit<Session, 'work'> = { mayRun: false }
/** What the spec could become, if it is a document in another format. */
let offer: Work | undefined
/** Grows with each change, so that what was begun for an older text is dropped. */
let revision = 0
let savedRevision = 0
let compiling: Promise<void> = Promise.resolve()

function current(): Session {
  return { ...session, work: { ...sources.texts, ...callBox.call } }
}

function open({ work, ...rest }: Session, words: string = ''): void {
  setSession(rest, words)
  callBox.open(work)
  sources.open(work)
  outputs.clear()
  results.clear('')
  update(0)
}

function setSession(next: typeof session, words: string = ''): void {
  session = next
  notice.textContent = words
  starter.value = next.starter ?? ''
  starter.options[0]!.hidden = !!next.starter && !next.replaced
  byId('consent').hidden = next.mayRun
  byId('undo').hidden = !next.replaced
}

/** The user's own text stays one step back in the history, and is at hand until the new one is edited. */
function replace(next: Session, words: string): void {
  const { replaced, ...old } = current()
  if (!old.starter) {
    keep(old, location.hash)
    keep(next, '', 'pushState')
  }
  const own = old.starter ? replaced : old
  open({ ...next, replaced: own }, own && words)
}

function close(name: string): void {
  const { work, mayRun } = current()
  const files = work.files.filter(([other]) => other !== name)
  replace({ work: { ...work, files }, mayRun }, `${name} was closed.`)
}

function edited(): void {
  setSession({ mayRun: session.mayRun })
  update(PAUSE_MS)
}

function update(pause: number): void {
  const own = ++revision
  const isCurrent = (): boolean => own === revision
  setTimeout(() => {
    if (!isCurrent()) return
    void save()
    results.expire()
    compiling = compiling.then(() => (isCurrent() ? compile(isCurrent) : undefined))
  }, pause)
}

async function compile(isCurrent: () => boolean): Promise<void> {
  const compiled = await compiler.compile(current().work)
  if (!isCurrent()) return
  const { output } = compiled
  offer = compiled.offer
  byId('offer').hidden = !offer
  sources.update(compiled)
  outputs.update(output)
  showMessages(compiled, (message) => sources.goTo(message))
  if (output) callBox.update(output.functions)
  if (output && session.mayRun) void results.run(output, current().work)
  else results.clear(output ? 'not run' : 'not run, because of the errors')
  // The link has only the files that the spec names, which is known now.
  await save()
}

/** Tells whether the address holds the text. */
async function save(isShared: boolean = false): Promise<boolean> {
  const own = revision
  const now = current()
  const files = now.work.files.filter(([name]) => !sources.unused.includes(name))
  const fragment = now.starter && !isShared ? undefined : await fragmentOf({ ...now.work, files })
  if (own !== revision) return isShared && save(true)
  keep(now, fragment)
  savedRevision = own
  return fragment !== undefined
}

async function openAddress(): Promise<void> {
  const { hash } = location
  const own = kept()
  const linked = own ? undefined : await workIn(hash)
  const [name, work] = [...STARTERS][0]!
  if (own ?? linked) open(own ?? { work: linked!, mayRun: false })
  else {
    open(
      { work, mayRun: true, starter: name },
      isLink(hash) ? 'The link is damaged, so this is a starter.' : '',
    )
  }
}

starter.append(...Array.from(STARTERS.keys(), (name) => new Option(name)))
starter.addEventListener('change', () => {
  const work = STARTERS.get(starter.value)
  if (work) replace({ work, mayRun: true, starter: starter.value }, 'Your text was put aside.')
  else open(session.replaced!)
})
byId('undo').addEventListener('click', () => {
  open(session.replaced!)
  starter.focus()
})
byId('adopt').addEventListener('click', () => {
  replace({ work: offer!, mayRun: session.mayRun }, 'The rules are a guess. Read them.')
})
byId('run').addEventListener('click', () => {
  setSession({ ...session, mayRun: true })
  byId('callee').focus()
  update(0)
})
byId('share').addEventListener('click', async () => {
  if (!(await save(true))) return void (notice.textContent = 'The text is too long for a link.')
  try {
    await navigator.clipboard.writeText(location.href)
    notice.textContent = 'Copied.'
  } catch {
    notice.textContent = 'The link is in the address bar.'
  }
})
addEventListener('pagehide', () => savedRevision === revision || keepOnLeaving(current()))
addEventListener('popstate', () => {
  // What is under way must not be saved over the entry that was come to.
  revision++
  void openAddress()
})
await openAddress()
