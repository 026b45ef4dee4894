// The entry of what a bundle with recorded functions gets, once. Only development uses `diagnose`.
export { diagnose } from './diagnosis.ts'
export { find, withName } from './find.ts'
export { createGuard } from './guard.ts'
export { answerFrom } from './miss.ts'
