// The entry of what a bundle with recorded functions gets, once. A table imports only what it needs.
export * from './answers-open.ts'
export { diagnose } from './diagnosis.ts'
