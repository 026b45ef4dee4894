export { changeTimeOf, findFiles } from './find.ts'
export { GENERATED, generatedState, removeGenerated, writeAtomically } from './generated.ts'
export { DECLARATIONS, MODULES, SPECS, declarationFileOf, isSpecFile, specFileOf } from './names.ts'
export {
  findUp,
  isInstalled,
  ownFile,
  ownManifest,
  packageOf,
  readManifest,
  type Package,
} from './packages.ts'
export { isRelative, reasonOf, rebaser, relativeSpecifier, toPosix } from './paths.ts'
export { resolveFile } from './resolve.ts'
export { findTsconfig, tsconfigFor, type Tsconfig } from './tsconfig.ts'
