import type { Destination } from '@fnspec/core'

/** Rolldown, unlike Rollup, adds no `"use strict"` by itself. It names each output before it compiles for it. */
export class RolldownOutput implements Destination {
  mayRunSloppy: boolean = false

  note({
    format = 'es',
    strict,
  }: {
    format?: string | undefined
    strict?: boolean | 'auto' | undefined
  }): void {
    this.mayRunSloppy ||= !/^(esm?|module)$/.test(format) && strict !== true
  }
}
