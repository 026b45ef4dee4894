export { applyCuts, dedentCuts, singleLineCuts, type Layout } from './cuts.ts'
export { ESCAPE, decodeEscape } from './escapes.ts'
