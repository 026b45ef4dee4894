import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching, syntaxHighlighting } from '@codemirror/language'
import { lintKeymap } from '@codemirror/lint'
import { Compartment, EditorState, type Extension } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { languageOf } from './languages.ts'

const byName = new Compartment()

/** Tab is not bound, so that it leaves the editor. */
const SHARED: Extension = [
  lineNumbers(),
  history(),
  bracketMatching(),
  closeBrackets(),
  syntaxHighlighting(classHighlighter),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
  EditorView.lineWrapping,
]

function forName(name: string): Extension {
  return [languageOf(name), EditorView.contentAttributes.of({ 'aria-label': name })]
}

export function stateOf(name: string, doc: string, own: Extension): EditorState {
  return EditorState.create({ doc, extensions: [SHARED, byName.of(forName(name)), own] })
}

export function rename(view: EditorView, name: string): void {
  if (view.contentDOM.ariaLabel !== name) {
    view.dispatch({ effects: byName.reconfigure(forName(name)) })
  }
}
