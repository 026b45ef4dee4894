// The entry for a finished script whose table has open strings.
export * from './answers.ts'
export { openStrings } from './open.ts'
