import type { ParseError, ParserOptions } from '@babel/parser'
import { babelParser } from '@fnspec/libraries'
import type * as t from './ast.ts'
import { parseFunctionQuickly } from './quick/quick.ts'
import { walk } from './walk.ts'

export interface Fault {
  index: number
  message: string
  /** Babel's name for the fault, or `TooDeep`. */
  reason: string
}

/** `node` is absent if the parser could not go on. */
interface Parsed<N> {
  node: N | undefined
  comments: t.Comment[]
  faults: Fault[]
}

export interface Dialect {
  typescript: boolean
  strict: boolean
}

/** The length from which the memory that parsing takes begins to matter. */
const LARGE = 1_000_000

/**
 * Parses as a script, which is what `Function` would do, unless the code asks for `import.meta`.
 * Sloppy code is tried as a script first in any case, since that may only be text in a string.
 */
export function parseFragment(code: string, { typescript, strict }: Dialect): Parsed<t.Expression> {
  const parseAs = (sourceType: 'script' | 'module'): Parsed<t.Expression> =>
    attempt(() =>
      babelParser().parseExpression(code, {
        sourceType,
        strictMode: strict,
        ...(typescript && { plugins: ['typescript'] }),
        // Each fault that the parser recovers from is an `Error`, and millions would fill the heap.
        errorRecovery: code.length <= LARGE,
        attachComment: false,
      }),
    )
  const parsed = parseAs('script')
  return parsed.faults.some(({ reason }) => reason === 'ImportMetaOutsideModule')
    ? parseAs('module')
    : parsed
}

/** For a caller that needs only offsets. */
export function parseLean(code: string, dialect: Dialect): Parsed<t.Expression> {
  return (!dialect.typescript && parseFunctionQuickly(code)) || parseLeanWithBabel(code, dialect)
}

/** Lines and columns take half the memory of a large tree, and are dropped. */
export function parseLeanWithBabel(code: string, dialect: Dialect): Parsed<t.Expression> {
  const parsed = parseFragment(code, dialect)
  if (parsed.node && code.length > LARGE) walk(parsed.node, ({ node }) => void (node.loc = null))
  return parsed
}

export function parseProgram(code: string, options: ParserOptions): Parsed<t.Program> {
  const { node, comments, faults } = attempt<{ program: t.Program }>(() =>
    babelParser().parse(code, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      ...options,
    }),
  )
  return { node: node?.program, comments, faults }
}

type Result = { errors?: ParseError[] | null; comments?: t.Comment[] | null }

function attempt<N>(run: () => object): Parsed<N> {
  try {
    const node = run() as N & Result
    const { comments, errors } = node
    // The parser hangs these on the root, where a walk would take them for children.
    node.comments = node.errors = null
    return { node, comments: comments ?? [], faults: errors?.map(toFault) ?? [] }
  } catch (error) {
    if (error instanceof RangeError) {
      return {
        node: undefined,
        comments: [],
        faults: [{ index: 0, message: '', reason: 'TooDeep' }],
      }
    }
    if (!(error as ParseError).loc) throw error
    return { node: undefined, comments: [], faults: [toFault(error as ParseError)] }
  }
}

function toFault({ loc, message, reasonCode }: ParseError): Fault {
  const sentence = message.replace(/ \(\d+:\d+\)$/, '').replace(/\.?$/, '.')
  return { index: loc.index, message: sentence, reason: reasonCode }
}
