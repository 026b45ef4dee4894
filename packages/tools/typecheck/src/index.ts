export { addModules, modulesOf, type Modules } from './modules.ts'
export { byProject, projectOf, type Project } from './projects.ts'
export { settingsOf } from './settings.ts'
export { subjectsIn, type Subject } from './subjects.ts'
