export { dedentCuts, singleLineCuts, applyCuts, type Cut, type Layout } from './cuts.ts'
export { ESCAPE, decodeEscape } from './escapes.ts'
