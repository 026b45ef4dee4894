import { EditorState } from '@codemirror/state'
import { EditorView, placeholder } from '@codemirror/view'
import type { Output } from '../compiler/compile.ts'
import { byId } from './dom.ts'
import { rename, stateOf } from './editor.ts'
import { showTabs } from './tabs.ts'

const TABS = [
  { label: 'JavaScript', name: 'output.js', key: 'code' },
  { label: 'Declarations', name: 'output.d.ts', key: 'declarations' },
] as const

export class Outputs {
  private readonly view = new EditorView({
    parent: byId('output'),
    state: stateOf(TABS[0].name, '', [
      EditorState.readOnly.of(true),
      placeholder('The output appears once the spec has no errors.'),
    ]),
  })
  private output: Output | undefined
  private chosen = 0

  /** While there are errors, the last output stays, and is marked as old. */
  update(output: Output | undefined): void {
    this.output = output ?? this.output
    byId('outdated').hidden = !!output || !this.output
    this.show(this.chosen)
  }

  clear(): void {
    this.output = undefined
    this.update(undefined)
  }

  private show(chosen: number): void {
    const { view } = this
    const { name, key } = TABS[(this.chosen = chosen)]!
    const labels = TABS.map(({ label }) => label)
    showTabs(byId('outputs'), labels, chosen, (index) => this.show(index))
    rename(view, name)
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: this.output?.[key] ?? '' },
    })
  }
}
