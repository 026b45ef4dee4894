export {
  PLUGIN_STARTED,
  announceBrowserRun,
  conditionFor,
  currentBrowserRun,
  joinBrowserRun,
  recordDirectory,
  type BrowserRun,
} from './browser-run.ts'
export { entryFolderOf } from './entry-folders.ts'
export { findFiles } from './find.ts'
export {
  GENERATED,
  generatedState,
  isLeftOver,
  removeGenerated,
  writeAtomically,
} from './generated.ts'
export { declaredBy, locate, withDependencies } from './installed.ts'
export { ConfigurationError, dependsOn, readManifest, type Manifest } from './manifest.ts'
export {
  DECLARATIONS,
  MACRO_IMPORT,
  MODULES,
  SPECS,
  YAML,
  declarationFileOf,
  isSpecFile,
  mayHoldMacro,
  specFileOf,
} from './names.ts'
export { Configuration } from './options/configuration.ts'
export { checkOptions, type Options } from './options/options.ts'
export { findUp, isInstalled, ownFile, ownManifest, packageOf, type Package } from './packages.ts'
export {
  isRelative,
  reasonOf,
  relativeSpecifier,
  relativeUrl,
  resolveLike,
  toPosix,
} from './paths.ts'
export { Poller } from './poller.ts'
export { warnOfMoved } from './private-parts.ts'
export { resolvePackage, type Condition } from './resolve-package.ts'
export { pathFrom, rebaser, resolveFile } from './resolve.ts'
export { commandsOf, type ScriptCommand } from './scripts.ts'
export { chainMaps } from './source-maps.ts'
export { Snapshot, isFile, newTrail, noteFile, realPathOf, stampOf, type Trail } from './trail.ts'
export {
  coveringTsconfig,
  findTsconfig,
  readTsconfig,
  referencesOf,
  tsconfigAt,
  tsconfigFor,
  type Tsconfig,
} from './tsconfig.ts'
