// The entry of what a bundle with recorded functions gets, once. Only development uses `diagnose`.
export * from './answers.ts'
export { diagnose } from './diagnosis.ts'
