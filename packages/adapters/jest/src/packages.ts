import { createRequire } from 'node:module'
import { join } from 'node:path'

const ROUTES = {
  'babel-jest': [['babel-jest'], ['jest', 'jest-cli', 'jest-config', 'babel-jest']],
  '@jest/transform': [['jest', '@jest/core', '@jest/transform'], ['@jest/transform']],
}

/** These come with Jest, but a strict package manager shows them only to the packages that asked for them. */
export function requireFromJest<Exports>(root: string, name: keyof typeof ROUTES): Exports {
  const follow = (route: string[]): string =>
    route.reduce((from, next) => createRequire(from).resolve(next), join(root, 'package.json'))
  const [likely, other] = ROUTES[name]
  let file: string
  try {
    file = follow(likely!)
  } catch {
    file = follow(other!)
  }
  return createRequire(file)(file) as Exports
}
