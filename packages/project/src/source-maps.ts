import { remapping } from '@fnspec/libraries'
import type { SourceMapInput } from '@jridgewell/remapping'

/** One map through two steps. `own` has one source, which is what `earlier` describes. */
export function chainMaps<Chained extends object>(own: Chained, earlier: object | string): Chained {
  const loaded = remapping() as
    ReturnType<typeof remapping> | ReturnType<typeof remapping>['default']
  const remap = 'default' in loaded ? loaded.default : loaded
  return { ...remap([own, earlier] as SourceMapInput[], () => null) } as Chained
}
