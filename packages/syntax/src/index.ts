export type * as t from './ast.ts'
export { blanked, cutOut, partsWithout, topLevelBodies } from './excerpt.ts'
export {
  STRICT_RESERVED,
  freshNames,
  isBindable,
  isIdentifierName,
  isWordCharacter,
} from './identifiers.ts'
export { property, propertyKey, stringLiteral } from './literals.ts'
export {
  dottedName,
  importTypeOf,
  importedName,
  isCall,
  isFunction,
  isMember,
  isTypeOnly,
  literalKey,
  memberKey,
  literalString,
  unwrap,
  withWrappers,
  type Call,
  type Member,
} from './nodes.ts'
export {
  parseFragment,
  parseLean,
  parseLeanWithBabel,
  parseProgram,
  type Dialect,
  type Fault,
} from './parser.ts'
export {
  anonymousValueOf,
  continuationOf,
  isCallee,
  isInStatementList,
  isShorthand,
  isWritten,
  memberAround,
  outermostContinuation,
  outermostPattern,
  semicolonBefore,
  statementStartedBy,
} from './position.ts'
export { parseFunctionQuickly, parseModuleQuickly } from './quick/quick.ts'
export {
  TYPE_DECLARATIONS,
  lookUp,
  resolveNames,
  variableScope,
  type Names,
  type Reference,
  type Scope,
  type ScopedPath,
  type Variable,
} from './scope.ts'
export { countTokens } from './tokens.ts'
export { afterParentheses, nextToken } from './trivia.ts'
export { closest, rangeOf, walk, type Path } from './walk.ts'
