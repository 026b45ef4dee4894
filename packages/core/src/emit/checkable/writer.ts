import { TextWriter, type Range, type Text } from '@fnspec/text'
import type { SpecFunction, Template } from '../../model/collection.ts'

/** Ends every name that the user didn't choose. Without it, such a name is fit for a message. */
export const OWN_SUFFIX = '$fnspec'

export interface Traits {
  /** The function that it belongs to. */
  readonly template?: Template
  /** Its parameters may go without types. */
  readonly mayLeaveOutTypes?: boolean
  /** It may declare what nothing here uses. */
  readonly mayBeUnused?: boolean
}

/** A part of a module whose errors are the user's. All between such parts is only there to give types. */
export interface Region extends Range, Traits {}

/** A module for TypeScript, in which specs stand as a person would have written them. */
export interface Checkable extends Text {
  readonly regions: readonly Region[]
  /** For each spec whose code is checked, the offset of its function's name. */
  readonly functions: readonly { readonly fn: SpecFunction; readonly offset: number }[]
}

type Part = Text | string

export class CheckableWriter extends TextWriter implements Checkable {
  readonly regions: Region[] = []
  readonly functions: Checkable['functions'][number][] = []
  private count = 0

  add(...parts: readonly Part[]): this {
    return this.writeAll(parts)
  }

  check(traits: Traits, ...parts: readonly Part[]): this {
    const start = this.value.length
    this.regions.push({ ...traits, start, end: this.writeAll(parts).value.length })
    return this
  }

  freshName(stem: string): string {
    return `${stem || '_'}${OWN_SUFFIX}${++this.count}`
  }
}
