import type { Helper } from '../model/code.ts'

/** The globals that generated code relies on. No binding that the compiler makes may hide one. */
export const INTRINSICS = [
  'Map',
  'Object',
  'ReferenceError',
  'Reflect',
  'Symbol',
  'TypeError',
  'globalThis',
  'exports',
  'require',
] as const

export type Intrinsic = (typeof INTRINSICS)[number]

/** The little support code that decorators, folders and sloppy bodies need. It is written into the output. */
export function helperCode(
  helper: Helper,
  name: string,
  global: (name: Intrinsic) => string,
): string {
  switch (helper) {
    case 'decorate':
      return `function ${name}(fn, properties, decorators) {
  const label = (target) => {
    if (typeof target !== "function") throw new ${global('TypeError')}("A decorator of " + properties.name + " did not return a function");
    for (const key in properties) ${global('Reflect')}.defineProperty(target, key, { value: properties[key], configurable: true, enumerable: false });
    return target;
  };
  return decorators.reduceRight((inner, decorator) => label(decorator(inner)), label(fn));
}`
    case 'loadOnce':
      return `function ${name}(make) {
  let made;
  return async () => made ??= make();
}`
    case 'globalObject':
      return `const ${name} = ${global('globalThis')};`
    case 'globalKey':
      return `function ${name}(key) {
  if (key in ${global('globalThis')}) return key;
  throw new ${global('ReferenceError')}(key + " is not defined");
}`
    case 'deleteGlobal':
      return `function ${name}(key, read) {
  if (key in ${global('globalThis')}) return ${global('Reflect')}.deleteProperty(${global('globalThis')}, key);
  try {
    read();
    return false;
  } catch {
    return true;
  }
}`
    case 'assignGlobal':
      return `function ${name}(key, assign, value) {
  try {
    return assign(value);
  } catch (error) {
    if (key in ${global('globalThis')} || error.name !== "ReferenceError") throw error;
    ${global('globalThis')}[key] = value;
    return assign(value);
  }
}`
    case 'sloppyThis':
      return `function ${name}(value) {
  return value == null ? ${global('globalThis')} : typeof value === "object" ? value : ${global('Object')}(value);
}`
    case 'withObject':
      return `function ${name}(value) {
  if (value == null) throw new ${global('TypeError')}("Cannot convert undefined or null to object");
  return ${global('Object')}(value);
}`
    case 'withHas':
      return `function ${name}(object, key) {
  return key in object && !object[${global('Symbol')}.unscopables]?.[key];
}`
    case 'withShows':
      return `function ${name}(object, key) {
  return !object[${global('Symbol')}.unscopables]?.[key];
}`
    case 'first':
      return `function ${name}(value) {
  return value;
}`
    case 'linkArguments':
      return `function ${name}(args, links) {
  links.slice(0, args.length).forEach((link, index) => ${global('Reflect')}.defineProperty(args, index, link));
}`
    case 'named':
      return `function ${name}(fn, value) {
  ${global('Reflect')}.defineProperty(fn, "name", { value });
  return fn;
}`
    case 'withMethod':
      return `function ${name}(object, method) {
  return typeof method === "function" ? (...args) => ${global('Reflect')}.apply(method, object, args) : method;
}`
  }
}
