export { commit } from './commit.ts'
export type { Change, ManualStep } from './draft.ts'
export { planSetup, type Plan } from './plan.ts'
