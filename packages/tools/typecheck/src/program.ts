import type ts from 'typescript'

/** One of TypeScript's errors. One about the settings may have no file. */
export interface TypeScriptError {
  readonly file: string | undefined
  readonly start: number
  readonly end: number
  readonly code: number
  readonly message: string
}

/** What is asked of TypeScript, in any of its versions. */
export interface Program {
  /** What is wrong with the settings, so that no answer can be trusted. */
  faults(): TypeScriptError[]
  errorsIn(path: string): TypeScriptError[]
  /** The type of the name at an offset, or that of its result, as it could be written there. */
  typeAt(path: string, offset: number, of: 'name' | 'result'): string
  close(): void
}

/** The part of the interface that version 7 has kept. */
export interface Types {
  readonly program: Pick<ts.Program, 'getSourceFile'>
  readonly checker: Pick<
    ts.TypeChecker,
    'getTypeAtLocation' | 'getSignaturesOfType' | 'getReturnTypeOfSignature' | 'typeToString'
  >
}

/** The values of TypeScript's enums, which are the same in all versions. */
export const ERROR_CATEGORY = 1
const CALL_SIGNATURE = 0
const [UNTRUNCATED, QUALIFIED, WITH_ALIASES, SINGLE_QUOTES] = [1, 2 ** 6, 2 ** 14, 2 ** 28]

export function typeAt(
  { program, checker }: Types,
  ...[path, offset, of]: Parameters<Program['typeAt']>
): string {
  const node = nodeAt(program.getSourceFile(path)!, offset)
  let type = checker.getTypeAtLocation(node)
  if (of === 'result') {
    const [signature] = checker.getSignaturesOfType(type, CALL_SIGNATURE)
    if (!signature) return 'any'
    type = checker.getReturnTypeOfSignature(signature)
  }
  return checker.typeToString(type, node, UNTRUNCATED | QUALIFIED | WITH_ALIASES | SINGLE_QUOTES)
}

/** The innermost node that holds a character. */
export function nodeAt(node: ts.Node, offset: number): ts.Node {
  const child = node.forEachChild((one) =>
    one.pos <= offset && offset < one.end ? one : undefined,
  )
  return child ? nodeAt(child, offset) : node
}
