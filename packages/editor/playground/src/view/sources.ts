import { setDiagnostics } from '@codemirror/lint'
import type { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { Compiled, Message, Place } from '../compiler/compile.ts'
import { specNameOf, type Work } from '../work.ts'
import { byId, element } from './dom.ts'
import { rename, stateOf } from './editor.ts'
import { showTabs } from './tabs.ts'

/** The key of the spec itself, whose name follows its format. */
const SPEC = Symbol('spec')
type Key = string | typeof SPEC

/** The editor for the spec, with a tab for each file that the spec names. */
export class Sources {
  private readonly view = new EditorView({ parent: byId('source') })
  private readonly states = new Map<Key, EditorState>()
  private shown: Key = SPEC
  private messages: readonly Message[] = []

  /** The files that the spec no longer names. */
  unused: readonly string[] = []

  constructor(
    private readonly onEdit: () => void,
    private readonly onClose: (name: string) => void,
  ) {}

  get texts(): Pick<Work, 'spec' | 'files'> {
    const names = [...this.states.keys()].filter((key) => key !== SPEC)
    return { spec: this.textOf(SPEC), files: names.map((name) => [name, this.textOf(name)]) }
  }

  /** With a new history, so that undoing can't bring back a link's text as the user's own. */
  open({ spec, files }: Work): void {
    this.states.clear()
    this.messages = this.unused = []
    this.add(SPEC, spec)
    for (const [name, text] of files) this.add(name, text)
    this.show(SPEC)
  }

  /** A file that the spec no longer names keeps its tab until that is closed, unless it is empty. */
  update({ named, messages, output }: Compiled): void {
    this.messages = messages
    for (const [name, text] of this.texts.files) {
      if (!text && !named.includes(name) && name !== this.shown) this.states.delete(name)
    }
    for (const name of named) if (!this.states.has(name)) this.add(name, '')
    const others = this.texts.files.map(([name]) => name).filter((name) => !named.includes(name))
    // An error may have kept the compiler from coming to a name.
    const spec = output ? '' : this.textOf(SPEC)
    this.unused = others.filter((name) => !spec.includes(name))
    this.refresh()
  }

  goTo(message: Place): void {
    this.show(this.states.has(message.file) ? message.file : SPEC)
    this.view.dispatch({ selection: { anchor: this.offsetOf(message) }, scrollIntoView: true })
    this.view.focus()
  }

  private add(key: Key, text: string): void {
    const listener = EditorView.updateListener.of(({ state, docChanged }) => {
      this.states.set(key, state)
      if (docChanged) this.onEdit()
    })
    this.states.set(key, stateOf(key === SPEC ? specNameOf(text) : key, text, listener))
  }

  private show(key: Key): void {
    this.shown = key
    this.view.setState(this.states.get(key)!)
    this.refresh()
  }

  private refresh(): void {
    const { view, shown } = this
    const keys = [...this.states.keys()]
    const names = keys.map((key) => this.nameOf(key))
    showTabs(byId('files'), names, keys.indexOf(shown), (index) => {
      this.show([...this.states.keys()][index]!)
    })
    const closers = this.unused.map((name) => {
      const button = element('button', '', `Close ${name}`)
      button.addEventListener('click', () => this.onClose(name))
      return button
    })
    byId('closers').replaceChildren(...closers)
    rename(view, this.nameOf(shown))

    const marks = this.messages
      .filter(({ file }) => file === this.nameOf(shown))
      .map((one) => {
        const from = this.offsetOf(one)
        const next = Math.min(from + 1, view.state.doc.length)
        const to = view.state.wordAt(next)?.to ?? next
        return { from, to, severity: one.severity, message: `${one.message} ${one.hint ?? ''}` }
      })
    view.dispatch(setDiagnostics(view.state, marks))
  }

  private offsetOf({ line, column }: Place): number {
    const { doc } = this.view.state
    const { from, to } = doc.line(Math.min(line, doc.lines))
    return Math.min(from + column - 1, to)
  }

  private nameOf(key: Key): string {
    return key === SPEC ? specNameOf(this.textOf(SPEC)) : key
  }

  private textOf(key: Key): string {
    return this.states.get(key)!.doc.toString()
  }
}
