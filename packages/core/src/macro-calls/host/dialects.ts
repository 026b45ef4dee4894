import type { ParserOptions, ParserPlugin } from '@babel/parser'
import { parseModuleQuickly, parseProgram, type Fault, type t } from '@fnspec/syntax'

export interface ParsedScript {
  readonly program: t.Program
  readonly types: 'typescript' | 'flow' | undefined
}

/** Syntax that some host takes. None of it changes how standard code is read. */
const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'doExpressions',
  'exportDefaultFrom',
  'functionBind',
  'sourcePhaseImports',
  'throwExpressions',
  ['optionalChainingAssign', { version: '2023-07' }],
  ['pipelineOperator', { proposal: 'hack', topicToken: '%' }],
]

/** Tries each likely syntax in turn. Faults that the parser can recover from are the host's to judge. */
export function parseScript(code: string, language: string | undefined): ParsedScript | Fault {
  const isTyped = language === 'ts' || language === 'tsx'
  const plain = code.includes('@flow') ? undefined : parseModuleQuickly(code, isTyped)?.node
  if (plain) return { program: plain, types: isTyped ? 'typescript' : undefined }

  let furthest: Fault | undefined
  for (const options of dialectsOf(code, language)) {
    const { node, faults } = parseProgram(code, {
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      createImportExpressions: true,
      ...options,
    })
    const types = (['typescript', 'flow'] as const).find((name) =>
      options.plugins?.flat().includes(name),
    )
    if (node) return { program: node, types }
    if (!furthest || faults[0]!.index > furthest.index) furthest = faults[0]!
  }
  return furthest!
}

/** The cheapest first: each plugin slows the parser down. */
function* dialectsOf(code: string, language: string | undefined): Iterable<ParserOptions> {
  const withProposals = (...plugins: ParserPlugin[]): ParserOptions[] =>
    (['decorators', 'decorators-legacy'] as const).map((decorators) => ({
      plugins: [...plugins, decorators, ...PROPOSALS],
    }))

  if (language === 'ts') return yield* withProposals('typescript')
  if (language === 'tsx') return yield* withProposals('typescript', 'jsx')
  // `f<T>(a)` is valid JavaScript too, so only the pragma tells that it is a call.
  if (code.includes('@flow') && /^\s*(?:\/[/*]|\*).*@flow\b/m.test(code)) {
    yield* withProposals(['flow', { all: true }], 'jsx')
  }
  if (language !== 'jsx') yield {}
  yield* withProposals('jsx')
  yield* withProposals('typescript')
  yield* withProposals('flow', 'jsx')
  yield* withProposals('typescript', 'jsx')
  yield { sourceType: 'script' }
}
