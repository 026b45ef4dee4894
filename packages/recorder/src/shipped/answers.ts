// What a table needs. A finished script can't import it, and gets this entry written into it.
export { find, withName } from './find.ts'
export { createGuard } from './guard.ts'
export { answerFrom } from './miss.ts'
export { followTrails } from './trail.ts'
