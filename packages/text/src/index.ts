export { Chunks } from './chunks.ts'
export {
  applyEdits,
  insertion,
  keepsPositions,
  replaceAll,
  unescape,
  type Edit,
  type Range,
} from './edit.ts'
export { sourceMapOf, type SourceMap } from './source-map.ts'
export {
  SCRIPT_LINE_END,
  countLines,
  lineStartsOf,
  lineTextOf,
  mapLineStartsOf,
  positionOf,
  startOf,
  type Place,
  type Source,
} from './source.ts'
export {
  TextWriter,
  concat,
  confine,
  hasPlace,
  join,
  pinned,
  pinnedPlacesOf,
  placeAt,
  runCountOf,
  slice,
  textOf,
  trim,
  unplaced,
  type Text,
} from './text.ts'
