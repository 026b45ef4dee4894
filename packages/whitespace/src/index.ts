export { applyCuts, dedentCuts, singleLineCuts, type Cutter } from './cuts.ts'
export { ESCAPE, JS_ESCAPE, decodeEscape, decodeJsEscape } from './escapes.ts'
