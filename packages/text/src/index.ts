export { applyEdits, insertion, replaceAll, unescape, type Edit, type Range } from './edit.ts'
export { sourceMapOf, type SourceMap } from './source-map.ts'
export { lineStartsOf, lineTextOf, positionOf, startOf, type Place, type Source } from './source.ts'
export {
  TextWriter,
  concat,
  confine,
  hasPlace,
  join,
  pinned,
  placeAt,
  slice,
  textOf,
  unplaced,
  type Text,
} from './text.ts'
