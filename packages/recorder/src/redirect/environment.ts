import {
  closest,
  dottedName,
  isMember,
  isWritten,
  rangeOf,
  walk,
  type Path,
  type t,
} from '@fnspec/syntax'
import type { Edit } from '@fnspec/text'
import { isProbe } from '../detect/idioms.ts'
import type { Module } from './module.ts'
import { guardableSinks } from './redirect.ts'

export const NODE_ENV = 'process.env.NODE_ENV'

/**
 * A library may generate other code in development, and it is production's that has to be recorded. So a
 * module that makes code takes its production branches. One that is wholly for development is left alone.
 */
export function actAsInProduction(module: Module): Edit[] {
  const testsEnvironment = ({ node }: Path): boolean => {
    const test = node.type === 'LogicalExpression' ? node.left : (node as t.Of<'IfStatement'>).test
    return !!test && module.source.text.slice(test.start, test.end).includes(NODE_ENV)
  }
  const alwaysMakesCode = guardableSinks(module.sinks).some(
    (sink) =>
      sink.kind === 'Function' &&
      sink.isCertain &&
      !isProbe(sink) &&
      !closest(sink.call, testsEnvironment),
  )
  const edits: Edit[] = []
  if (!alwaysMakesCode) return edits
  walk(module.program, (path) => {
    if (isMember(path.node) && dottedName(path.node) === NODE_ENV && !isWritten(path)) {
      edits.push({ ...rangeOf(path.node), text: '"production"' })
    }
  })
  return edits
}
