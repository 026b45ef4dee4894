export { commit } from './commit.ts'
export type { Change, ManualStep } from './change-set.ts'
export { planSetup, type Plan } from './plan.ts'
