import { sucrase } from '@fnspec/libraries'
import { isShorthand, parseProgram, rangeOf, resolveNames } from '@fnspec/syntax'
import { applyEdits, textOf, type Edit } from '@fnspec/text'
import type * as Sucrase from 'sucrase'

/** Stands for `import.meta`, which a script can't say. It is as long, so columns stay true. */
export const IMPORT_META = 'import$meta'

/** For the user's modules that fnspec itself has to run. Both keep each line where it was. */
export function stripTypes(code: string, file: string): string {
  return transpile(code, file, ['typescript'])
}

export function toCommonJs(code: string, file: string): string {
  const module = /\.[cm]?ts$/.test(file) ? stripTypes(code, file) : code
  return transpile(withoutClashes(module, file), file, ['imports'])
}

/** A module may use `import.meta` and have a `require` of its own. Its CommonJS form may not. */
function withoutClashes(code: string, name: string): string {
  const program =
    /import\.meta|require|exports/.test(code) &&
    parseProgram(code, { allowReturnOutsideFunction: true }).node
  if (!program) return code

  const edits: Edit[] = []
  const { variables } = resolveNames(program, ({ node }) => {
    if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      edits.push({ ...rangeOf(node), text: IMPORT_META })
    }
  })
  for (const { name: own, scope, kind, declarations, references } of variables) {
    if (scope.parent || kind === 'var' || (own !== 'require' && own !== 'exports')) continue
    for (const path of [...declarations, ...references]) {
      edits.push({ ...rangeOf(path.node), text: `${isShorthand(path) ? `${own}: ` : ''}${own}$` })
    }
  }
  return applyEdits(textOf({ name, text: code }), edits).value
}

function transpile(code: string, filePath: string, transforms: Sucrase.Transform[]): string {
  const { transform } = sucrase()
  return transform(code.replace(/^\uFEFF/, ''), { filePath, transforms, disableESTransforms: true })
    .code
}
