// A short cut to the tree that Babel would give, less its lines and columns, for everyday JavaScript. It
// takes only what is valid and means the same in sloppy, strict and module code. All else is left to
// Babel, which so finds and words every fault.

import type * as t from '../ast.ts'
import { ModuleParser } from './module.ts'
import { UNSURE } from './tokenizer.ts'

interface Parsed<Node> {
  node: Node
  comments: t.Comment[]
  faults: []
}

export function parseFunctionQuickly(code: string): Parsed<t.FunctionExpression> | undefined {
  return attempt(code, (parser) => parser.wholeFunction())
}

/**
 * Does not check that each import and export has a name of its own, which is for the host to judge. With
 * `mayHaveTypes`, it takes only what means the same in TypeScript.
 */
export function parseModuleQuickly(
  code: string,
  mayHaveTypes: boolean = false,
): Parsed<t.Program> | undefined {
  return attempt(code, (parser) => parser.wholeModule(mayHaveTypes))
}

function attempt<Node>(
  code: string,
  parse: (parser: ModuleParser) => Node,
): Parsed<Node> | undefined {
  try {
    const parser = new ModuleParser(code)
    return { node: parse(parser), comments: parser.comments, faults: [] }
  } catch (error) {
    // A pattern runs out of stack on a literal of some millions of characters.
    if (error === UNSURE || error instanceof RangeError) return undefined
    throw error
  }
}
