import { codeOf, wholeAsExpression, type Spec } from '@fnspec/core'
import { format, type Options } from 'prettier'

/** The code of a spec, formatted. Gives nothing if Prettier can't parse it. */
export async function formatCode(spec: Spec, given: Options): Promise<string | undefined> {
  // Formatting what a template holds would change its value.
  const options: Options = {
    ...given,
    plugins: [],
    filepath: undefined,
    embeddedLanguageFormatting: 'off',
  }
  const step = options.useTabs ? '\t' : ' '.repeat(options.tabWidth!)
  const text = codeOf(spec)

  /** All lines are indented first, so that those of a comment or a template come back as they were. */
  async function within(open: string, code: string, parser: string): Promise<string> {
    const printWidth = options.printWidth! + options.tabWidth!
    const whole = `${open}\n${code.replace(/^(?=.)/gm, step)}\n}`
    const lines = (await format(whole, { ...options, parser, printWidth })).trimEnd().split('\n')
    return lines
      .slice(1, -1)
      .map((line) => (line.startsWith(step) ? line.slice(step.length) : line))
      .join('\n')
  }

  try {
    if (spec.kind === 'body' || spec.kind === 'script') {
      const head = `${spec.async ? 'async ' : ''}function${spec.generator ? '*' : ''} f() {`
      return await within(head, text.value, spec.typescript ? 'babel-ts' : 'babel')
    }
    // The parameters of a whole function may have types in either language.
    const isWhole = spec.kind === 'function'
    const parser = spec.typescript || isWhole ? '__ts_expression' : '__js_expression'
    const { value } = isWhole ? wholeAsExpression(text) : text
    if (!isWhole || !value.startsWith('{')) {
      return (await format(value, { ...options, parser })).trimEnd()
    }
    options.objectWrap = 'preserve'
    return (await within('{', value.slice(1, -'\n}'.length), parser)).replace(/,$/, '')
  } catch {
    return undefined
  }
}
