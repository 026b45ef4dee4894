import type { Destination } from '@fnspec/core'

interface OutputOptions {
  format?: string | undefined
  strict?: boolean | 'auto' | undefined
}

/** Learns from the options of a build's outputs whether one of them may run as sloppy code. */
export class OutputWatch implements Destination {
  mayRunSloppy: boolean = false

  /** Rollup adds `"use strict"` unless it is told not to, and Rolldown only if it is told to. */
  note(output: OutputOptions | OutputOptions[] | undefined, isStrictByDefault: boolean): void {
    this.mayRunSloppy ||= [output ?? []]
      .flat()
      .some(
        ({ format = 'es', strict = isStrictByDefault }) =>
          !/^(esm?|module)$/.test(format) && strict !== true,
      )
  }
}
