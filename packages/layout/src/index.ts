export { addInJson, containerOf, rangeOfJson, setInJson, treeOf } from './json.ts'
export { insertKey } from './key.ts'
export { Layout, UnsafeEdit, type Container } from './layout.ts'
