export { classicProgram, readSettings, type Settings, type Warmth } from './classic.ts'
export { findingsOf, type TypedFinding } from './findings.ts'
export { fixesOf, type Fix } from './fixes.ts'
export { Overlay } from './overlay.ts'
export { nodeAt, type Program, type TypeScriptError } from './program.ts'
export { byProject, listsTypeScript, partsToCheck, projectOf, type Project } from './projects.ts'
export {
  checkedPathOf,
  rebaseFor,
  subjectOf,
  withoutOwnNames,
  type Part,
  type Subject,
} from './subjects.ts'
export { findTypeScript, openProgram } from './typescript.ts'
