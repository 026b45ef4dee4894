export { applyCuts, dedentCuts, singleLineCuts, type Layout } from './cuts.ts'
export { ESCAPE, JS_ESCAPE, decodeEscape, decodeJsEscape } from './escapes.ts'
