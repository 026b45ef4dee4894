import type { Place, Range, Text } from '@fnspec/text'

export interface Parameter {
  /** As the user wrote it. */
  readonly written: Text
  /** Without types. Absent for a `this` parameter, which is nothing but a type. */
  readonly code: Text | undefined
  /** Absent for a destructuring pattern. */
  readonly name: string | undefined
  readonly type: Text | undefined
  readonly kind: 'required' | 'optional' | 'default' | 'rest'
  /** What TypeScript would infer from a literal default value. */
  readonly defaultType?: string | undefined
  /** What declarations call a parameter that has no name. */
  readonly label?: string
  /** For a context, all the names that it lists. */
  readonly members?: readonly Parameter[]
}

/** What `context` and `result` put around a body. */
export interface Frame {
  /** The names that the context supplies, or true for any. */
  readonly context: readonly Parameter[] | true | undefined
  readonly result: Parameter | undefined
  /** The code's own variables that start with a value from a context that may supply any name. */
  readonly inherited?: readonly string[]
}

/** Empty if there is no context, or one that may supply any name. */
export function listedIn(frame: Frame | undefined): readonly Parameter[] {
  return frame?.context === true ? [] : (frame?.context ?? [])
}

/** One mention of a name that the spec, or the global object, has to supply. */
export interface Use extends Range {
  readonly name: string
  readonly isWritten: boolean
  readonly isShorthand: boolean
  readonly startsStatement: boolean
  readonly semicolon: '' | ';'
  /** Inside a nested function, and so not evaluated along with the code around it. */
  readonly isDeferred: boolean
  /** Under `typeof`, where it need not exist. */
  readonly isTentative: boolean
  /** For `a.b[0]`, the ranges of `a.b` and `a.b[0]`. */
  readonly members: readonly (Range & { readonly key: string })[]
  readonly isMemberWritten: boolean
}

/** A parameter that some constant is named after. */
export interface Fixable {
  readonly uses: readonly Use[]
  readonly place: number
  /** Assigned or declared again, so it needs a variable and can't be written in. */
  readonly isVariable: boolean
  readonly isReplacedByFunction: boolean
  /** Assigned or captured by a default value, which a variable in the body could not imitate. */
  readonly isLiveInDefaults: boolean
}

/** All that later phases need to know about a function's tree. */
export interface Outline {
  /** It has a name of its own, which it uses. */
  readonly isNamed: boolean
  readonly parameters: readonly Range[]
  /** The index of the opening brace. */
  readonly bodyStart: number
  /** For an `expression`, what is needed of it: without the parentheses, if it can do without. */
  readonly expression: (Range & { readonly isBare: boolean }) | undefined
  readonly freeUses: readonly Use[]
  readonly fixable: ReadonlyMap<string, Fixable> | undefined
  readonly locals: readonly string[]
  /** False if a literal spans lines, whose value indenting would change. */
  readonly canIndent: boolean
  /** Whether the code could behave differently if it ran as sloppy code. */
  readonly needsStrictMode: boolean
  /** A mention of `import.meta`, which only a module can have. */
  readonly importMeta: Place | undefined
}

export type Helper =
  | 'decorate'
  | 'loadOnce'
  | 'globalObject'
  | 'globalKey'
  | 'deleteGlobal'
  | 'assignGlobal'
  | 'sloppyThis'
  | 'withObject'
  | 'withHas'
  | 'withShows'
  | 'first'
  | 'withMethod'
  | 'linkArguments'
  | 'named'

export interface Lowered {
  /** The names under which the lowered code calls its helpers. */
  readonly helpers: ReadonlyMap<string, Helper>
  /** Names that may come from a `with` object or an implicit global, and so deserve no warning. */
  readonly tentativeNames: ReadonlySet<string>
}

/** A function that is known to be valid. Its tree is dropped, so large files stay small in memory. */
export interface ParsedFunction extends Outline {
  /** Strict JavaScript that is also valid in a module. */
  readonly text: Text
  /** Before framing and lowering. Hashes come from this, so that a better rewriting leaves them alone. */
  readonly original: string
  /** With only those names of the context that are in use. */
  readonly frame: Frame | undefined
  readonly lowered: Lowered | undefined
}

/** What a function's free names may mean. */
export interface OuterNames {
  /** The spec gives this name a meaning. */
  isProvided(name: string): boolean
  isSibling(name: string): boolean
  /** The code around binds this name, and would hide the global that is meant. */
  isHidden(name: string, isUnderWith: boolean): boolean
  /** No `with` object is asked for this name. */
  isUnscopable(name: string): boolean
  /** As in the surroundings. */
  readonly isGenerated: boolean
}
